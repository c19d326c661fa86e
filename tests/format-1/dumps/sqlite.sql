PRAGMA foreign_keys=OFF;
BEGIN TRANSACTION;
CREATE TABLE IF NOT EXISTS "outbox_events" (
  "seq" integer NOT NULL PRIMARY KEY AUTOINCREMENT,
  "id" text NOT NULL,
  "source" text,
  "type" text NOT NULL,
  "key" text,
  "payload" text NOT NULL,
  "attributes" text,
  "correlation_id" text,
  "causation_id" text,
  "occurred_at" integer NOT NULL,
  "received" integer NOT NULL DEFAULT 0,
  "created_at" integer NOT NULL,
  "deliver_at" integer,
  "unrouted" integer NOT NULL DEFAULT 0,
  "target" text,
  "bytes" integer NOT NULL DEFAULT 0
);
INSERT INTO outbox_events VALUES(19,'unrouted','shop','refund.made','g','{"id":"unrouted"}',NULL,NULL,NULL,1797717588292,0,1797717588292,NULL,1,NULL,17);
INSERT INTO outbox_events VALUES(20,'delayed','shop','order.placed','h','{"id":"delayed"}',NULL,NULL,NULL,1797717588294,0,1797717588294,7258118400000,0,NULL,16);
INSERT INTO outbox_events VALUES(22,'new','shop','order.placed','live','{"id":"new"}',NULL,NULL,NULL,1797717588302,0,1797717588302,NULL,0,NULL,12);
INSERT INTO outbox_events VALUES(23,'new-behind-dead','shop','order.placed','blocked','{"id":"new-behind-dead"}',NULL,NULL,NULL,1797717588302,0,1797717588302,NULL,0,NULL,24);
INSERT INTO outbox_events VALUES(24,'delayed-due','shop','order.placed','i','{"id":"delayed-due"}',NULL,NULL,NULL,1797717588302,0,1797717588302,1797717588303,0,NULL,20);
INSERT INTO outbox_events VALUES(25,'received-new','billing','order.placed','inbox','{"id":"received-new"}',NULL,NULL,NULL,1797717588304,1,1797717588304,NULL,0,NULL,21);
INSERT INTO outbox_events VALUES(26,'replayed','shop','order.placed','b','{"id":"replayed"}','{"replayOf":2}',NULL,NULL,1797717588214,0,1797717588310,NULL,0,'orders',17);
CREATE TABLE IF NOT EXISTS "outbox_deliveries" (
  "stream" text NOT NULL,
  "position" integer NOT NULL PRIMARY KEY,
  "routed_at" integer NOT NULL,
  "bytes" integer NOT NULL,
  "attempts" integer NOT NULL DEFAULT 0,
  "subscription" text NOT NULL,
  "id" text NOT NULL,
  "source" text,
  "type" text NOT NULL,
  "key" text,
  "payload" text NOT NULL,
  "attributes" text,
  "correlation_id" text,
  "causation_id" text,
  "occurred_at" integer NOT NULL,
  "received" integer NOT NULL DEFAULT 0,
  "last_error" text
);
INSERT INTO outbox_deliveries VALUES('sJlYKbeIMOw2iEXswaqzLh',7,1797717588259,20,0,'orders','behind-dead','shop','order.placed','blocked','{"id":"behind-dead"}',NULL,NULL,NULL,1797717588257,0,NULL);
INSERT INTO outbox_deliveries VALUES('lnl7gS8xxwkZXo_2kM2QJ7',8,1797717588268,17,1,'orders','retrying','shop','order.placed','retried','{"id":"retrying"}',NULL,NULL,NULL,1797717588265,0,'The card was declined');
INSERT INTO outbox_deliveries VALUES('lnl7gS8xxwkZXo_2kM2QJ7',9,1797717588268,24,0,'orders','behind-retrying','shop','order.placed','retried','{"id":"behind-retrying"}',NULL,NULL,NULL,1797717588266,0,NULL);
INSERT INTO outbox_deliveries VALUES('jM3UdqMxF_o0GW2xU6F98e',10,1797717588277,25,1,'orders','retrying-keyless','shop','order.placed',NULL,'{"id":"retrying-keyless"}',NULL,NULL,NULL,1797717588273,0,'The card was declined');
INSERT INTO outbox_deliveries VALUES('ENPGl5opU2e_tPSRgDMT2m',11,1797717588285,15,0,'orders','leased','shop','order.placed','held','{"id":"leased"}',NULL,NULL,NULL,1797717588283,0,NULL);
INSERT INTO outbox_deliveries VALUES('ENPGl5opU2e_tPSRgDMT2m',12,1797717588285,22,0,'orders','behind-leased','shop','order.placed','held','{"id":"behind-leased"}',NULL,NULL,NULL,1797717588283,0,NULL);
INSERT INTO outbox_deliveries VALUES('cg3Ajl24gBJaxOTMPsr5U-',13,1797717588300,69,0,'orders','full','shop','order.placed','zoë 🧾','{"text":"it''s \"quoted\" \\ 日本語 🧾","nested":[1.5,null,true]}','{"metadata":{"tenant":"acme"},"version":2,"aggregate":{"type":"order","id":"7","version":3},"priority":5,"ttlMs":60000}','checkout-1','cart-1',1767323045678,0,NULL);
INSERT INTO outbox_deliveries VALUES('R5h8X1nHz2hkpUB0As3CSV',14,1797717588300,18,0,'orders','pending-1','shop','order.placed','live','{"id":"pending-1"}',NULL,NULL,NULL,1797717588290,0,NULL);
INSERT INTO outbox_deliveries VALUES('R5h8X1nHz2hkpUB0As3CSV',15,1797717588300,18,0,'orders','pending-2','shop','order.placed','live','{"id":"pending-2"}',NULL,NULL,NULL,1797717588290,0,NULL);
INSERT INTO outbox_deliveries VALUES('0kvut9mW2c9gU37ErVTXpB',16,1797717588300,18,0,'orders','bundled-1','shop','order.placed',NULL,'{"id":"bundled-1"}',NULL,NULL,NULL,1797717588290,0,NULL);
INSERT INTO outbox_deliveries VALUES('0kvut9mW2c9gU37ErVTXpB',17,1797717588300,18,0,'orders','bundled-2','shop','order.placed',NULL,'{"id":"bundled-2"}',NULL,NULL,NULL,1797717588290,0,NULL);
INSERT INTO outbox_deliveries VALUES('AWaNM1eTODS3Qkk2i1geRp',18,1797717588300,15,0,'paused','paused','shop','invoice.created','f','{"id":"paused"}',NULL,NULL,NULL,1797717588292,0,NULL);
INSERT INTO outbox_deliveries VALUES('fSaus0RWwChHE9Hi_cg12U',19,1797717588300,25,0,'orders','received-pending','billing','order.placed','inbox','{"id":"received-pending"}',NULL,NULL,NULL,1797717588297,1,NULL);
CREATE TABLE IF NOT EXISTS "outbox_streams" (
  "id" text NOT NULL PRIMARY KEY,
  "lease" text,
  "available_at" integer,
  "backlog" integer NOT NULL,
  "blockers" integer NOT NULL DEFAULT 0,
  "claimed" integer NOT NULL DEFAULT 0,
  "crashes" integer NOT NULL DEFAULT 0,
  "subscription" text NOT NULL,
  "key" text,
  "opened" integer NOT NULL
);
INSERT INTO outbox_streams VALUES('sJlYKbeIMOw2iEXswaqzLh',NULL,NULL,1,1,1,0,'orders','blocked',6);
INSERT INTO outbox_streams VALUES('lnl7gS8xxwkZXo_2kM2QJ7',NULL,1797717648271,2,0,2,0,'orders','retried',8);
INSERT INTO outbox_streams VALUES('jM3UdqMxF_o0GW2xU6F98e',NULL,1797717648281,1,0,1,0,'orders',NULL,10);
INSERT INTO outbox_streams VALUES('ENPGl5opU2e_tPSRgDMT2m','84f65a48-7f7d-4675-b647-3557d0eb5ec2',1797717648287,2,0,2,0,'orders','held',11);
INSERT INTO outbox_streams VALUES('0kvut9mW2c9gU37ErVTXpB',NULL,1797717588299,2,0,0,0,'orders',NULL,16);
INSERT INTO outbox_streams VALUES('AWaNM1eTODS3Qkk2i1geRp',NULL,1797717588299,1,0,0,0,'paused','f',18);
INSERT INTO outbox_streams VALUES('R5h8X1nHz2hkpUB0As3CSV',NULL,1797717588299,2,0,0,0,'orders','live',14);
INSERT INTO outbox_streams VALUES('cg3Ajl24gBJaxOTMPsr5U-',NULL,1797717588299,1,0,0,0,'orders','zoë 🧾',13);
INSERT INTO outbox_streams VALUES('fSaus0RWwChHE9Hi_cg12U',NULL,1797717588299,1,0,0,0,'orders','inbox',19);
CREATE TABLE IF NOT EXISTS "outbox_dead_letters" (
  "position" integer NOT NULL PRIMARY KEY,
  "died_at" integer NOT NULL,
  "attempts" integer NOT NULL,
  "blocking" integer NOT NULL,
  "subscription" text NOT NULL,
  "id" text NOT NULL,
  "source" text,
  "type" text NOT NULL,
  "key" text,
  "payload" text NOT NULL,
  "attributes" text,
  "correlation_id" text,
  "causation_id" text,
  "occurred_at" integer NOT NULL,
  "received" integer NOT NULL DEFAULT 0,
  "last_error" text NOT NULL
);
INSERT INTO outbox_dead_letters VALUES(5,1797717588256,1,0,'orders','dead-skipped','shop','order.placed','e','{"id":"dead-skipped"}',NULL,NULL,NULL,1797717588249,0,'The card was declined');
INSERT INTO outbox_dead_letters VALUES(6,1797717588264,1,1,'orders','dead-blocking','shop','order.placed','blocked','{"id":"dead-blocking"}',NULL,NULL,NULL,1797717588257,0,'The card was declined');
CREATE TABLE IF NOT EXISTS "outbox_archive" (
  "position" integer NOT NULL PRIMARY KEY,
  "archived_at" integer NOT NULL,
  "attempts" integer NOT NULL,
  "state" text NOT NULL,
  "subscription" text,
  "id" text NOT NULL,
  "source" text,
  "type" text NOT NULL,
  "key" text,
  "payload" text NOT NULL,
  "attributes" text,
  "correlation_id" text,
  "causation_id" text,
  "occurred_at" integer NOT NULL,
  "received" integer NOT NULL DEFAULT 0,
  "last_error" text
);
INSERT INTO outbox_archive VALUES(1,1797717588212,1,'delivered','orders','delivered','shop','order.placed','a','{"id":"delivered"}',NULL,NULL,NULL,1797717588201,0,NULL);
INSERT INTO outbox_archive VALUES(2,1797717588222,1,'delivered','orders','replayed','shop','order.placed','b','{"id":"replayed"}',NULL,NULL,NULL,1797717588214,0,NULL);
INSERT INTO outbox_archive VALUES(3,1797717588230,1,'ignored','orders','ignored','shop','order.placed','c','{"id":"ignored"}',NULL,NULL,NULL,1797717588223,0,NULL);
INSERT INTO outbox_archive VALUES(4,1797717588247,1,'discarded','orders','discarded','shop','order.placed','d','{"id":"discarded"}',NULL,NULL,NULL,1797717588232,0,'The card was declined');
CREATE TABLE IF NOT EXISTS "outbox_subscriptions" (
  "name" text NOT NULL PRIMARY KEY,
  "patterns" text NOT NULL,
  "takes_received" integer NOT NULL,
  "paused" integer NOT NULL DEFAULT 0,
  "last_seen_at" integer,
  "outage_since" integer,
  "last_error" text,
  "last_error_at" integer
);
INSERT INTO outbox_subscriptions VALUES('orders','["order.*"]',1,0,NULL,NULL,NULL,NULL);
INSERT INTO outbox_subscriptions VALUES('paused','["invoice.created"]',0,1,1797717588194,1797717588194,'The broker is away',1797717588194);
CREATE TABLE IF NOT EXISTS "outbox_inbox" (
  "consumer" text NOT NULL,
  "source" text NOT NULL,
  "id" text NOT NULL,
  "created_at" integer NOT NULL,
  "digest" text NOT NULL PRIMARY KEY,
  "token" text NOT NULL
);
INSERT INTO outbox_inbox VALUES('','order.placed','used',1797717588202,'lNxiA0vAaGGUKi_MCodDDr','6820e2a3-6b5d-45d7-9a20-4972f9c445bd');
INSERT INTO outbox_inbox VALUES('process:shop','billing','processed',1797717588296,'Up8HqmzJCvl8O6Ck5jpltV','46828330-2939-4c11-b455-56109c4806d2');
INSERT INTO outbox_inbox VALUES('receive:shop','billing','received-pending',1797717588298,'cChjXamAVf16ZGq2Lh5oF3','2d7bdcc4-2c14-4b93-979f-5baff5ea9e5d');
INSERT INTO outbox_inbox VALUES('receive:shop','billing','received-new',1797717588304,'lSLw6tbrNiC2UYwsxPwmbC','9d5ec1c4-2a52-4fae-a0b5-e85b40c64c1e');
CREATE TABLE IF NOT EXISTS "outbox_meta" (
  "id" integer NOT NULL PRIMARY KEY,
  "version" integer NOT NULL DEFAULT 1,
  "pruned_through" integer NOT NULL DEFAULT 0,
  "last_position" integer NOT NULL DEFAULT 0,
  "rescan" integer NOT NULL DEFAULT 0
);
INSERT INTO outbox_meta VALUES(1,1,0,19,0);
DELETE FROM sqlite_sequence;
INSERT INTO sqlite_sequence VALUES('outbox_events',26);
CREATE INDEX "outbox_events_due_idx" ON "outbox_events" ("unrouted", "deliver_at", "seq");
CREATE INDEX "outbox_deliveries_order_idx" ON "outbox_deliveries" ("subscription", "position");
CREATE INDEX "outbox_deliveries_stream_idx" ON "outbox_deliveries" ("stream", "position", "bytes");
CREATE INDEX "outbox_streams_due_idx" ON "outbox_streams" ("subscription", "available_at", "opened");
CREATE INDEX "outbox_dead_letters_id_idx" ON "outbox_dead_letters" ("id");
CREATE INDEX "outbox_archive_id_idx" ON "outbox_archive" ("id");
CREATE INDEX "outbox_archive_age_idx" ON "outbox_archive" ("archived_at");
CREATE INDEX "outbox_archive_key_idx" ON "outbox_archive" ("key");
CREATE INDEX "outbox_archive_chain_idx" ON "outbox_archive" ("correlation_id");
CREATE INDEX "outbox_inbox_age_idx" ON "outbox_inbox" ("created_at");
COMMIT;
