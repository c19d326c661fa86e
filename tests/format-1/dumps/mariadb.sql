CREATE TABLE `outbox_archive` (
  `position` bigint(20) NOT NULL,
  `archived_at` bigint(20) NOT NULL,
  `attempts` int(11) NOT NULL,
  `state` varbinary(64) NOT NULL,
  `subscription` varbinary(400) DEFAULT NULL,
  `id` varbinary(1020) NOT NULL,
  `source` varbinary(1020) DEFAULT NULL,
  `type` varbinary(1020) NOT NULL,
  `key` varbinary(1020) DEFAULT NULL,
  `payload` longblob NOT NULL,
  `attributes` longblob DEFAULT NULL,
  `correlation_id` varbinary(1020) DEFAULT NULL,
  `causation_id` varbinary(1020) DEFAULT NULL,
  `occurred_at` bigint(20) NOT NULL,
  `received` tinyint(1) NOT NULL DEFAULT 0,
  `last_error` longblob DEFAULT NULL,
  PRIMARY KEY (`position`),
  KEY `outbox_archive_id_idx` (`id`),
  KEY `outbox_archive_age_idx` (`archived_at`),
  KEY `outbox_archive_key_idx` (`key`),
  KEY `outbox_archive_chain_idx` (`correlation_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci ROW_FORMAT=DYNAMIC;
INSERT INTO `outbox_archive` (`position`, `archived_at`, `attempts`, `state`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (1,1797717587781,1,0x64656C697665726564,0x6F7264657273,0x64656C697665726564,0x73686F70,0x6F726465722E706C61636564,0x61,0x7B226964223A2264656C697665726564227D,NULL,NULL,NULL,1797717587741,0,NULL);
INSERT INTO `outbox_archive` (`position`, `archived_at`, `attempts`, `state`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (2,1797717587806,1,0x64656C697665726564,0x6F7264657273,0x7265706C61796564,0x73686F70,0x6F726465722E706C61636564,0x62,0x7B226964223A227265706C61796564227D,NULL,NULL,NULL,1797717587786,0,NULL);
INSERT INTO `outbox_archive` (`position`, `archived_at`, `attempts`, `state`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (3,1797717587828,1,0x69676E6F726564,0x6F7264657273,0x69676E6F726564,0x73686F70,0x6F726465722E706C61636564,0x63,0x7B226964223A2269676E6F726564227D,NULL,NULL,NULL,1797717587810,0,NULL);
INSERT INTO `outbox_archive` (`position`, `archived_at`, `attempts`, `state`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (4,1797717587899,1,0x646973636172646564,0x6F7264657273,0x646973636172646564,0x73686F70,0x6F726465722E706C61636564,0x64,0x7B226964223A22646973636172646564227D,NULL,NULL,NULL,1797717587832,0,0x546865206361726420776173206465636C696E6564);
CREATE TABLE `outbox_dead_letters` (
  `position` bigint(20) NOT NULL,
  `died_at` bigint(20) NOT NULL,
  `attempts` int(11) NOT NULL,
  `blocking` tinyint(1) NOT NULL,
  `subscription` varbinary(400) NOT NULL,
  `id` varbinary(1020) NOT NULL,
  `source` varbinary(1020) DEFAULT NULL,
  `type` varbinary(1020) NOT NULL,
  `key` varbinary(1020) DEFAULT NULL,
  `payload` longblob NOT NULL,
  `attributes` longblob DEFAULT NULL,
  `correlation_id` varbinary(1020) DEFAULT NULL,
  `causation_id` varbinary(1020) DEFAULT NULL,
  `occurred_at` bigint(20) NOT NULL,
  `received` tinyint(1) NOT NULL DEFAULT 0,
  `last_error` longblob NOT NULL,
  PRIMARY KEY (`position`),
  KEY `outbox_dead_letters_id_idx` (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci ROW_FORMAT=DYNAMIC;
INSERT INTO `outbox_dead_letters` (`position`, `died_at`, `attempts`, `blocking`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (5,1797717587916,1,0,0x6F7264657273,0x646561642D736B6970706564,0x73686F70,0x6F726465722E706C61636564,0x65,0x7B226964223A22646561642D736B6970706564227D,NULL,NULL,NULL,1797717587902,0,0x546865206361726420776173206465636C696E6564);
INSERT INTO `outbox_dead_letters` (`position`, `died_at`, `attempts`, `blocking`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (6,1797717587931,1,1,0x6F7264657273,0x646561642D626C6F636B696E67,0x73686F70,0x6F726465722E706C61636564,0x626C6F636B6564,0x7B226964223A22646561642D626C6F636B696E67227D,NULL,NULL,NULL,1797717587918,0,0x546865206361726420776173206465636C696E6564);
CREATE TABLE `outbox_deliveries` (
  `stream` varbinary(36) NOT NULL,
  `position` bigint(20) NOT NULL,
  `routed_at` bigint(20) NOT NULL,
  `bytes` int(11) NOT NULL,
  `attempts` int(11) NOT NULL DEFAULT 0,
  `subscription` varbinary(400) NOT NULL,
  `id` varbinary(1020) NOT NULL,
  `source` varbinary(1020) DEFAULT NULL,
  `type` varbinary(1020) NOT NULL,
  `key` varbinary(1020) DEFAULT NULL,
  `payload` longblob NOT NULL,
  `attributes` longblob DEFAULT NULL,
  `correlation_id` varbinary(1020) DEFAULT NULL,
  `causation_id` varbinary(1020) DEFAULT NULL,
  `occurred_at` bigint(20) NOT NULL,
  `received` tinyint(1) NOT NULL DEFAULT 0,
  `last_error` longblob DEFAULT NULL,
  PRIMARY KEY (`position`),
  KEY `outbox_deliveries_order_idx` (`subscription`,`position`),
  KEY `outbox_deliveries_stream_idx` (`stream`,`position`,`bytes`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci ROW_FORMAT=DYNAMIC;
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x734A6C594B6265494D4F7732694558737761717A4C68,7,1797717587922,20,0,0x6F7264657273,0x626568696E642D64656164,0x73686F70,0x6F726465722E706C61636564,0x626C6F636B6564,0x7B226964223A22626568696E642D64656164227D,NULL,NULL,NULL,1797717587918,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x6C6E6C376753387878776B5A586F5F326B4D32514A37,8,1797717587941,17,1,0x6F7264657273,0x7265747279696E67,0x73686F70,0x6F726465722E706C61636564,0x72657472696564,0x7B226964223A227265747279696E67227D,NULL,NULL,NULL,1797717587936,0,0x546865206361726420776173206465636C696E6564);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x6C6E6C376753387878776B5A586F5F326B4D32514A37,9,1797717587941,24,0,0x6F7264657273,0x626568696E642D7265747279696E67,0x73686F70,0x6F726465722E706C61636564,0x72657472696564,0x7B226964223A22626568696E642D7265747279696E67227D,NULL,NULL,NULL,1797717587936,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x4D7961714C4F6876454D327A47502D6E42494D554244,10,1797717587962,25,1,0x6F7264657273,0x7265747279696E672D6B65796C657373,0x73686F70,0x6F726465722E706C61636564,NULL,0x7B226964223A227265747279696E672D6B65796C657373227D,NULL,NULL,NULL,1797717587957,0,0x546865206361726420776173206465636C696E6564);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x454E50476C356F705532655F7450535267444D54326D,11,1797717587984,15,0,0x6F7264657273,0x6C6561736564,0x73686F70,0x6F726465722E706C61636564,0x68656C64,0x7B226964223A226C6561736564227D,NULL,NULL,NULL,1797717587978,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x454E50476C356F705532655F7450535267444D54326D,12,1797717587984,22,0,0x6F7264657273,0x626568696E642D6C6561736564,0x73686F70,0x6F726465722E706C61636564,0x68656C64,0x7B226964223A22626568696E642D6C6561736564227D,NULL,NULL,NULL,1797717587978,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x636733416A6C323467424A61784F544D50737235552D,13,1797717588020,69,0,0x6F7264657273,0x66756C6C,0x73686F70,0x6F726465722E706C61636564,0x7A6FC3AB20F09FA7BE,0x7B2274657874223A2269742773205C2271756F7465645C22205C5C20E697A5E69CACE8AA9E20F09FA7BE222C226E6573746564223A5B312E352C6E756C6C2C747275655D7D,0x7B226D65746164617461223A7B2274656E616E74223A2261636D65227D2C2276657273696F6E223A322C22616767726567617465223A7B2274797065223A226F72646572222C226964223A2237222C2276657273696F6E223A337D2C227072696F72697479223A352C2274746C4D73223A36303030307D,0x636865636B6F75742D31,0x636172742D31,1767323045678,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x5235683858316E487A32686B70554230417333435356,14,1797717588020,18,0,0x6F7264657273,0x70656E64696E672D31,0x73686F70,0x6F726465722E706C61636564,0x6C697665,0x7B226964223A2270656E64696E672D31227D,NULL,NULL,NULL,1797717587994,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x5235683858316E487A32686B70554230417333435356,15,1797717588020,18,0,0x6F7264657273,0x70656E64696E672D32,0x73686F70,0x6F726465722E706C61636564,0x6C697665,0x7B226964223A2270656E64696E672D32227D,NULL,NULL,NULL,1797717587994,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x77454B5F484A58646C4D59455350566B4A564D304571,16,1797717588020,18,0,0x6F7264657273,0x62756E646C65642D31,0x73686F70,0x6F726465722E706C61636564,NULL,0x7B226964223A2262756E646C65642D31227D,NULL,NULL,NULL,1797717587994,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x77454B5F484A58646C4D59455350566B4A564D304571,17,1797717588020,18,0,0x6F7264657273,0x62756E646C65642D32,0x73686F70,0x6F726465722E706C61636564,NULL,0x7B226964223A2262756E646C65642D32227D,NULL,NULL,NULL,1797717587994,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x4157614E4D3165544F445333516B6B32693167655270,18,1797717588021,15,0,0x706175736564,0x706175736564,0x73686F70,0x696E766F6963652E63726561746564,0x66,0x7B226964223A22706175736564227D,NULL,NULL,NULL,1797717588002,0,NULL);
INSERT INTO `outbox_deliveries` (`stream`, `position`, `routed_at`, `bytes`, `attempts`, `subscription`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `last_error`) VALUES (0x665361757330525777436848453948695F6367313255,19,1797717588020,25,0,0x6F7264657273,0x72656365697665642D70656E64696E67,0x62696C6C696E67,0x6F726465722E706C61636564,0x696E626F78,0x7B226964223A2272656365697665642D70656E64696E67227D,NULL,NULL,NULL,1797717588012,1,NULL);
CREATE TABLE `outbox_events` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `id` varbinary(1020) NOT NULL,
  `source` varbinary(1020) DEFAULT NULL,
  `type` varbinary(1020) NOT NULL,
  `key` varbinary(1020) DEFAULT NULL,
  `payload` longblob NOT NULL,
  `attributes` longblob DEFAULT NULL,
  `correlation_id` varbinary(1020) DEFAULT NULL,
  `causation_id` varbinary(1020) DEFAULT NULL,
  `occurred_at` bigint(20) NOT NULL,
  `received` tinyint(1) NOT NULL DEFAULT 0,
  `created_at` bigint(20) NOT NULL,
  `deliver_at` bigint(20) DEFAULT NULL,
  `unrouted` tinyint(1) NOT NULL DEFAULT 0,
  `target` varbinary(400) DEFAULT NULL,
  `bytes` int(11) NOT NULL DEFAULT 0,
  PRIMARY KEY (`seq`),
  KEY `outbox_events_due_idx` (`unrouted`,`deliver_at`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=27 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci ROW_FORMAT=DYNAMIC;
INSERT INTO `outbox_events` (`seq`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `created_at`, `deliver_at`, `unrouted`, `target`, `bytes`) VALUES (19,0x756E726F75746564,0x73686F70,0x726566756E642E6D616465,0x67,0x7B226964223A22756E726F75746564227D,NULL,NULL,NULL,1797717588002,0,1797717588003,NULL,1,NULL,17);
INSERT INTO `outbox_events` (`seq`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `created_at`, `deliver_at`, `unrouted`, `target`, `bytes`) VALUES (20,0x64656C61796564,0x73686F70,0x6F726465722E706C61636564,0x68,0x7B226964223A2264656C61796564227D,NULL,NULL,NULL,1797717588005,0,1797717588005,7258118400000,0,NULL,16);
INSERT INTO `outbox_events` (`seq`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `created_at`, `deliver_at`, `unrouted`, `target`, `bytes`) VALUES (22,0x6E6577,0x73686F70,0x6F726465722E706C61636564,0x6C697665,0x7B226964223A226E6577227D,NULL,NULL,NULL,1797717588030,0,1797717588032,NULL,0,NULL,12);
INSERT INTO `outbox_events` (`seq`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `created_at`, `deliver_at`, `unrouted`, `target`, `bytes`) VALUES (23,0x6E65772D626568696E642D64656164,0x73686F70,0x6F726465722E706C61636564,0x626C6F636B6564,0x7B226964223A226E65772D626568696E642D64656164227D,NULL,NULL,NULL,1797717588030,0,1797717588032,NULL,0,NULL,24);
INSERT INTO `outbox_events` (`seq`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `created_at`, `deliver_at`, `unrouted`, `target`, `bytes`) VALUES (24,0x64656C617965642D647565,0x73686F70,0x6F726465722E706C61636564,0x69,0x7B226964223A2264656C617965642D647565227D,NULL,NULL,NULL,1797717588030,0,1797717588032,1797717588033,0,NULL,20);
INSERT INTO `outbox_events` (`seq`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `created_at`, `deliver_at`, `unrouted`, `target`, `bytes`) VALUES (25,0x72656365697665642D6E6577,0x62696C6C696E67,0x6F726465722E706C61636564,0x696E626F78,0x7B226964223A2272656365697665642D6E6577227D,NULL,NULL,NULL,1797717588034,1,1797717588038,NULL,0,NULL,21);
INSERT INTO `outbox_events` (`seq`, `id`, `source`, `type`, `key`, `payload`, `attributes`, `correlation_id`, `causation_id`, `occurred_at`, `received`, `created_at`, `deliver_at`, `unrouted`, `target`, `bytes`) VALUES (26,0x7265706C61796564,0x73686F70,0x6F726465722E706C61636564,0x62,0x7B226964223A227265706C61796564227D,0x7B227265706C61794F66223A327D,NULL,NULL,1797717587786,0,1797717588090,NULL,0,0x6F7264657273,17);
CREATE TABLE `outbox_inbox` (
  `consumer` varbinary(1020) NOT NULL,
  `source` varbinary(1020) NOT NULL,
  `id` varbinary(1020) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `digest` varbinary(36) NOT NULL,
  `token` varbinary(36) NOT NULL,
  PRIMARY KEY (`digest`),
  KEY `outbox_inbox_age_idx` (`created_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci ROW_FORMAT=DYNAMIC;
INSERT INTO `outbox_inbox` (`consumer`, `source`, `id`, `created_at`, `digest`, `token`) VALUES (0x70726F636573733A73686F70,0x62696C6C696E67,0x70726F636573736564,1797717588009,0x55703848716D7A4A43766C384F36436B356A706C7456,0x63346165623730662D343839622D343034632D613363652D363361333262386536336136);
INSERT INTO `outbox_inbox` (`consumer`, `source`, `id`, `created_at`, `digest`, `token`) VALUES (0x726563656976653A73686F70,0x62696C6C696E67,0x72656365697665642D70656E64696E67,1797717588013,0x6343686A58616D41566631365A4771324C68356F4633,0x39373861663564652D643866632D346238352D623062302D326537373666393334323537);
INSERT INTO `outbox_inbox` (`consumer`, `source`, `id`, `created_at`, `digest`, `token`) VALUES ('',0x6F726465722E706C61636564,0x75736564,1797717587743,0x6C4E786941307641614747554B695F4D436F64444472,0x64316132613937612D326238362D346164362D616661332D366230636463633662373563);
INSERT INTO `outbox_inbox` (`consumer`, `source`, `id`, `created_at`, `digest`, `token`) VALUES (0x726563656976653A73686F70,0x62696C6C696E67,0x72656365697665642D6E6577,1797717588035,0x6C534C77367462724E694332555977737850776D6243,0x66356536333565662D313235352D343632612D393662662D396139353636323532613730);
CREATE TABLE `outbox_meta` (
  `id` int(11) NOT NULL,
  `version` int(11) NOT NULL DEFAULT 1,
  `pruned_through` bigint(20) NOT NULL DEFAULT 0,
  `last_position` bigint(20) NOT NULL DEFAULT 0,
  `rescan` tinyint(1) NOT NULL DEFAULT 0,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci ROW_FORMAT=DYNAMIC;
INSERT INTO `outbox_meta` (`id`, `version`, `pruned_through`, `last_position`, `rescan`) VALUES (1,1,0,19,0);
CREATE TABLE `outbox_streams` (
  `id` varbinary(36) NOT NULL,
  `lease` varbinary(36) DEFAULT NULL,
  `available_at` bigint(20) DEFAULT NULL,
  `backlog` int(11) NOT NULL,
  `blockers` int(11) NOT NULL DEFAULT 0,
  `claimed` int(11) NOT NULL DEFAULT 0,
  `crashes` int(11) NOT NULL DEFAULT 0,
  `subscription` varbinary(400) NOT NULL,
  `key` varbinary(1020) DEFAULT NULL,
  `opened` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `outbox_streams_due_idx` (`subscription`,`available_at`,`opened`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci ROW_FORMAT=DYNAMIC;
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x4157614E4D3165544F445333516B6B32693167655270,NULL,1797717588017,1,0,0,0,0x706175736564,0x66,18);
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x454E50476C356F705532655F7450535267444D54326D,0x63383066393663342D363862382D343863312D386465322D363232303230383532316434,1797717647987,2,0,2,0,0x6F7264657273,0x68656C64,11);
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x4D7961714C4F6876454D327A47502D6E42494D554244,NULL,1797717647973,1,0,1,0,0x6F7264657273,NULL,10);
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x5235683858316E487A32686B70554230417333435356,NULL,1797717588017,2,0,0,0,0x6F7264657273,0x6C697665,14);
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x636733416A6C323467424A61784F544D50737235552D,NULL,1797717588017,1,0,0,0,0x6F7264657273,0x7A6FC3AB20F09FA7BE,13);
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x665361757330525777436848453948695F6367313255,NULL,1797717588017,1,0,0,0,0x6F7264657273,0x696E626F78,19);
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x6C6E6C376753387878776B5A586F5F326B4D32514A37,NULL,1797717647954,2,0,2,0,0x6F7264657273,0x72657472696564,8);
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x734A6C594B6265494D4F7732694558737761717A4C68,NULL,NULL,1,1,1,0,0x6F7264657273,0x626C6F636B6564,6);
INSERT INTO `outbox_streams` (`id`, `lease`, `available_at`, `backlog`, `blockers`, `claimed`, `crashes`, `subscription`, `key`, `opened`) VALUES (0x77454B5F484A58646C4D59455350566B4A564D304571,NULL,1797717588017,2,0,0,0,0x6F7264657273,NULL,16);
CREATE TABLE `outbox_subscriptions` (
  `name` varbinary(400) NOT NULL,
  `patterns` longblob NOT NULL,
  `takes_received` tinyint(1) NOT NULL,
  `paused` tinyint(1) NOT NULL DEFAULT 0,
  `last_seen_at` bigint(20) DEFAULT NULL,
  `outage_since` bigint(20) DEFAULT NULL,
  `last_error` longblob DEFAULT NULL,
  `last_error_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci ROW_FORMAT=DYNAMIC;
INSERT INTO `outbox_subscriptions` (`name`, `patterns`, `takes_received`, `paused`, `last_seen_at`, `outage_since`, `last_error`, `last_error_at`) VALUES (0x6F7264657273,0x5B226F726465722E2A225D,1,0,NULL,NULL,NULL,NULL);
INSERT INTO `outbox_subscriptions` (`name`, `patterns`, `takes_received`, `paused`, `last_seen_at`, `outage_since`, `last_error`, `last_error_at`) VALUES (0x706175736564,0x5B22696E766F6963652E63726561746564225D,0,1,1797717587701,1797717587701,0x5468652062726F6B65722069732061776179,1797717587701);
