SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.outbox_archive (
    "position" bigint NOT NULL,
    archived_at timestamp(6) with time zone NOT NULL,
    attempts integer NOT NULL,
    state character varying(16) NOT NULL,
    subscription character varying(100),
    id character varying(255) NOT NULL,
    source character varying(255),
    type character varying(255) NOT NULL,
    key character varying(255),
    payload json NOT NULL,
    attributes json,
    correlation_id character varying(255),
    causation_id character varying(255),
    occurred_at timestamp(6) with time zone NOT NULL,
    received boolean DEFAULT false NOT NULL,
    last_error text
);
CREATE TABLE public.outbox_dead_letters (
    "position" bigint NOT NULL,
    died_at timestamp(6) with time zone NOT NULL,
    attempts integer NOT NULL,
    blocking boolean NOT NULL,
    subscription character varying(100) NOT NULL,
    id character varying(255) NOT NULL,
    source character varying(255),
    type character varying(255) NOT NULL,
    key character varying(255),
    payload json NOT NULL,
    attributes json,
    correlation_id character varying(255),
    causation_id character varying(255),
    occurred_at timestamp(6) with time zone NOT NULL,
    received boolean DEFAULT false NOT NULL,
    last_error text NOT NULL
);
CREATE TABLE public.outbox_deliveries (
    stream uuid NOT NULL,
    "position" bigint NOT NULL,
    routed_at timestamp(6) with time zone NOT NULL,
    bytes integer NOT NULL,
    attempts integer DEFAULT 0 NOT NULL,
    subscription character varying(100) NOT NULL,
    id character varying(255) NOT NULL,
    source character varying(255),
    type character varying(255) NOT NULL,
    key character varying(255),
    payload json NOT NULL,
    attributes json,
    correlation_id character varying(255),
    causation_id character varying(255),
    occurred_at timestamp(6) with time zone NOT NULL,
    received boolean DEFAULT false NOT NULL,
    last_error text
);
CREATE SEQUENCE public.outbox_deliveries_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.outbox_deliveries_position_seq OWNED BY public.outbox_deliveries."position";
CREATE TABLE public.outbox_events (
    seq bigint NOT NULL,
    id character varying(255) DEFAULT gen_random_uuid() NOT NULL,
    source character varying(255),
    type character varying(255) NOT NULL,
    key character varying(255),
    payload json NOT NULL,
    attributes json,
    correlation_id character varying(255),
    causation_id character varying(255),
    occurred_at timestamp(6) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    received boolean DEFAULT false NOT NULL,
    created_at timestamp(6) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL,
    deliver_at timestamp(6) with time zone,
    unrouted boolean DEFAULT false NOT NULL,
    target character varying(100)
);
CREATE SEQUENCE public.outbox_events_seq_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.outbox_events_seq_seq OWNED BY public.outbox_events.seq;
CREATE TABLE public.outbox_inbox (
    consumer character varying(255) NOT NULL,
    source character varying(255) NOT NULL,
    id character varying(255) NOT NULL,
    created_at timestamp(6) with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);
CREATE TABLE public.outbox_meta (
    id integer NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    revision bigint NOT NULL,
    rescan_after bigint,
    pruned_through bigint DEFAULT 0 NOT NULL
);
CREATE TABLE public.outbox_streams (
    id uuid NOT NULL,
    lease uuid,
    available_at timestamp(6) with time zone,
    backlog integer NOT NULL,
    blockers integer DEFAULT 0 NOT NULL,
    claimed integer DEFAULT 0 NOT NULL,
    crashes integer DEFAULT 0 NOT NULL,
    subscription character varying(100) NOT NULL,
    key character varying(255)
);
CREATE TABLE public.outbox_subscriptions (
    name character varying(100) NOT NULL,
    patterns json NOT NULL,
    takes_received boolean NOT NULL,
    paused boolean DEFAULT false NOT NULL,
    last_seen_at timestamp(6) with time zone,
    outage_since timestamp(6) with time zone,
    last_error text,
    last_error_at timestamp(6) with time zone
);
ALTER TABLE ONLY public.outbox_deliveries ALTER COLUMN "position" SET DEFAULT nextval('public.outbox_deliveries_position_seq'::regclass);
ALTER TABLE ONLY public.outbox_events ALTER COLUMN seq SET DEFAULT nextval('public.outbox_events_seq_seq'::regclass);
INSERT INTO public.outbox_archive ("position", archived_at, attempts, state, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES (1, '2026-12-19 21:59:47.066736+00', 1, 'delivered', 'orders', 'delivered', 'shop', 'order.placed', 'a', '{"id":"delivered"}', NULL, NULL, NULL, '2026-12-19 21:59:47.01+00', false, NULL);
INSERT INTO public.outbox_archive ("position", archived_at, attempts, state, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES (2, '2026-12-19 21:59:47.087912+00', 1, 'delivered', 'orders', 'replayed', 'shop', 'order.placed', 'b', '{"id":"replayed"}', NULL, NULL, NULL, '2026-12-19 21:59:47.072+00', false, NULL);
INSERT INTO public.outbox_archive ("position", archived_at, attempts, state, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES (3, '2026-12-19 21:59:47.101329+00', 1, 'ignored', 'orders', 'ignored', 'shop', 'order.placed', 'c', '{"id":"ignored"}', NULL, NULL, NULL, '2026-12-19 21:59:47.089+00', false, NULL);
INSERT INTO public.outbox_archive ("position", archived_at, attempts, state, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES (4, '2026-12-19 21:59:47.124257+00', 1, 'discarded', 'orders', 'discarded', 'shop', 'order.placed', 'd', '{"id":"discarded"}', NULL, NULL, NULL, '2026-12-19 21:59:47.102+00', false, 'The card was declined');
INSERT INTO public.outbox_dead_letters ("position", died_at, attempts, blocking, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES (5, '2026-12-19 21:59:47.137146+00', 1, false, 'orders', 'dead-skipped', 'shop', 'order.placed', 'e', '{"id":"dead-skipped"}', NULL, NULL, NULL, '2026-12-19 21:59:47.126+00', false, 'The card was declined');
INSERT INTO public.outbox_dead_letters ("position", died_at, attempts, blocking, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES (6, '2026-12-19 21:59:47.152909+00', 1, true, 'orders', 'dead-blocking', 'shop', 'order.placed', 'blocked', '{"id":"dead-blocking"}', NULL, NULL, NULL, '2026-12-19 21:59:47.139+00', false, 'The card was declined');
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('cf6a4b4f-02dc-eb60-0aab-b2ca2b3a0971', 7, '2026-12-19 21:59:47.146729+00', 20, 0, 'orders', 'behind-dead', 'shop', 'order.placed', 'blocked', '{"id":"behind-dead"}', NULL, NULL, NULL, '2026-12-19 21:59:47.139+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('43b3b0c9-4fc4-3626-951c-f03786220428', 9, '2026-12-19 21:59:47.158744+00', 24, 0, 'orders', 'behind-retrying', 'shop', 'order.placed', 'retried', '{"id":"behind-retrying"}', NULL, NULL, NULL, '2026-12-19 21:59:47.154+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('43b3b0c9-4fc4-3626-951c-f03786220428', 8, '2026-12-19 21:59:47.158744+00', 17, 1, 'orders', 'retrying', 'shop', 'order.placed', 'retried', '{"id":"retrying"}', NULL, NULL, NULL, '2026-12-19 21:59:47.154+00', false, 'The card was declined');
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('0151471f-bf46-4814-b4c7-20c6995cbc92', 10, '2026-12-19 21:59:47.1765+00', 25, 1, 'orders', 'retrying-keyless', 'shop', 'order.placed', NULL, '{"id":"retrying-keyless"}', NULL, NULL, NULL, '2026-12-19 21:59:47.17+00', false, 'The card was declined');
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('73d6efac-488b-19b2-9bbe-45ec26ca9694', 11, '2026-12-19 21:59:47.190524+00', 15, 0, 'orders', 'leased', 'shop', 'order.placed', 'held', '{"id":"leased"}', NULL, NULL, NULL, '2026-12-19 21:59:47.186+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('73d6efac-488b-19b2-9bbe-45ec26ca9694', 12, '2026-12-19 21:59:47.190524+00', 22, 0, 'orders', 'behind-leased', 'shop', 'order.placed', 'held', '{"id":"behind-leased"}', NULL, NULL, NULL, '2026-12-19 21:59:47.186+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('80f54643-6e9a-7b33-66d6-8dd1b8b14aaf', 13, '2026-12-19 21:59:47.21728+00', 69, 0, 'orders', 'full', 'shop', 'order.placed', 'zoë 🧾', '{"text":"it''s \"quoted\" \\ 日本語 🧾","nested":[1.5,null,true]}', '{"metadata":{"tenant":"acme"},"version":2,"aggregate":{"type":"order","id":"7","version":3},"priority":5,"ttlMs":60000}', 'checkout-1', 'cart-1', '2026-01-02 03:04:05.678+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('1b215700-25ba-2760-8c7a-f107e7d72bb6', 14, '2026-12-19 21:59:47.21728+00', 18, 0, 'orders', 'pending-1', 'shop', 'order.placed', 'live', '{"id":"pending-1"}', NULL, NULL, NULL, '2026-12-19 21:59:47.196+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('1b215700-25ba-2760-8c7a-f107e7d72bb6', 15, '2026-12-19 21:59:47.21728+00', 18, 0, 'orders', 'pending-2', 'shop', 'order.placed', 'live', '{"id":"pending-2"}', NULL, NULL, NULL, '2026-12-19 21:59:47.196+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('e5808818-690f-796b-f176-100000100000', 16, '2026-12-19 21:59:47.21728+00', 18, 0, 'orders', 'bundled-1', 'shop', 'order.placed', NULL, '{"id":"bundled-1"}', NULL, NULL, NULL, '2026-12-19 21:59:47.196+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('e5808818-690f-796b-f176-100000100000', 17, '2026-12-19 21:59:47.21728+00', 18, 0, 'orders', 'bundled-2', 'shop', 'order.placed', NULL, '{"id":"bundled-2"}', NULL, NULL, NULL, '2026-12-19 21:59:47.196+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('f470f260-1f97-0737-a321-3f6a077d3744', 18, '2026-12-19 21:59:47.21728+00', 15, 0, 'paused', 'paused', 'shop', 'invoice.created', 'f', '{"id":"paused"}', NULL, NULL, NULL, '2026-12-19 21:59:47.199+00', false, NULL);
INSERT INTO public.outbox_deliveries (stream, "position", routed_at, bytes, attempts, subscription, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, last_error) VALUES ('71998478-d568-c23b-df62-a74d7a76807a', 19, '2026-12-19 21:59:47.21728+00', 25, 0, 'orders', 'received-pending', 'billing', 'order.placed', 'inbox', '{"id":"received-pending"}', NULL, NULL, NULL, '2026-12-19 21:59:47.209+00', true, NULL);
INSERT INTO public.outbox_events (seq, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, created_at, deliver_at, unrouted, target) VALUES (20, 'delayed', 'shop', 'order.placed', 'h', '{"id":"delayed"}', NULL, NULL, NULL, '2026-12-19 21:59:47.204+00', false, '2026-12-19 21:59:47.205+00', '2200-01-01 00:00:00+00', false, NULL);
INSERT INTO public.outbox_events (seq, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, created_at, deliver_at, unrouted, target) VALUES (19, 'unrouted', 'shop', 'refund.made', 'g', '{"id":"unrouted"}', NULL, NULL, NULL, '2026-12-19 21:59:47.199+00', false, '2026-12-19 21:59:47.199991+00', NULL, true, NULL);
INSERT INTO public.outbox_events (seq, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, created_at, deliver_at, unrouted, target) VALUES (22, 'new', 'shop', 'order.placed', 'live', '{"id":"new"}', NULL, NULL, NULL, '2026-12-19 21:59:47.219+00', false, '2026-12-19 21:59:47.220751+00', NULL, false, NULL);
INSERT INTO public.outbox_events (seq, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, created_at, deliver_at, unrouted, target) VALUES (23, 'new-behind-dead', 'shop', 'order.placed', 'blocked', '{"id":"new-behind-dead"}', NULL, NULL, NULL, '2026-12-19 21:59:47.219+00', false, '2026-12-19 21:59:47.220751+00', NULL, false, NULL);
INSERT INTO public.outbox_events (seq, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, created_at, deliver_at, unrouted, target) VALUES (24, 'delayed-due', 'shop', 'order.placed', 'i', '{"id":"delayed-due"}', NULL, NULL, NULL, '2026-12-19 21:59:47.219+00', false, '2026-12-19 21:59:47.220751+00', '2026-12-19 21:59:47.221751+00', false, NULL);
INSERT INTO public.outbox_events (seq, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, created_at, deliver_at, unrouted, target) VALUES (25, 'received-new', 'billing', 'order.placed', 'inbox', '{"id":"received-new"}', NULL, NULL, NULL, '2026-12-19 21:59:47.221+00', true, '2026-12-19 21:59:47.22389+00', NULL, false, NULL);
INSERT INTO public.outbox_events (seq, id, source, type, key, payload, attributes, correlation_id, causation_id, occurred_at, received, created_at, deliver_at, unrouted, target) VALUES (26, 'replayed', 'shop', 'order.placed', 'b', '{"id":"replayed"}', '{"replayOf":2}', NULL, NULL, '2026-12-19 21:59:47.072+00', false, '2026-12-19 21:59:47.236472+00', NULL, false, 'orders');
INSERT INTO public.outbox_inbox (consumer, source, id, created_at) VALUES ('', 'order.placed', 'used', '2026-12-19 21:59:47.01532+00');
INSERT INTO public.outbox_inbox (consumer, source, id, created_at) VALUES ('process:shop', 'billing', 'processed', '2026-12-19 21:59:47.207603+00');
INSERT INTO public.outbox_inbox (consumer, source, id, created_at) VALUES ('receive:shop', 'billing', 'received-pending', '2026-12-19 21:59:47.210289+00');
INSERT INTO public.outbox_inbox (consumer, source, id, created_at) VALUES ('receive:shop', 'billing', 'received-new', '2026-12-19 21:59:47.222626+00');
INSERT INTO public.outbox_meta (id, version, revision, rescan_after, pruned_through) VALUES (1, 1, 11, NULL, 0);
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('cf6a4b4f-02dc-eb60-0aab-b2ca2b3a0971', NULL, NULL, 1, 1, 1, 0, 'orders', 'blocked');
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('43b3b0c9-4fc4-3626-951c-f03786220428', NULL, '2026-12-19 22:00:47.16599+00', 2, 0, 2, 0, 'orders', 'retried');
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('0151471f-bf46-4814-b4c7-20c6995cbc92', NULL, '2026-12-19 22:00:47.184395+00', 1, 0, 1, 0, 'orders', NULL);
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('73d6efac-488b-19b2-9bbe-45ec26ca9694', '08155898-7d6b-4575-8b08-4dbad20c203c', '2026-12-19 22:00:47.193414+00', 2, 0, 2, 0, 'orders', 'held');
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('1b215700-25ba-2760-8c7a-f107e7d72bb6', NULL, '2026-12-19 21:59:47.217275+00', 2, 0, 0, 0, 'orders', 'live');
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('71998478-d568-c23b-df62-a74d7a76807a', NULL, '2026-12-19 21:59:47.21728+00', 1, 0, 0, 0, 'orders', 'inbox');
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('80f54643-6e9a-7b33-66d6-8dd1b8b14aaf', NULL, '2026-12-19 21:59:47.217274+00', 1, 0, 0, 0, 'orders', 'zoë 🧾');
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('e5808818-690f-796b-f176-100000100000', NULL, '2026-12-19 21:59:47.217277+00', 2, 0, 0, 0, 'orders', NULL);
INSERT INTO public.outbox_streams (id, lease, available_at, backlog, blockers, claimed, crashes, subscription, key) VALUES ('f470f260-1f97-0737-a321-3f6a077d3744', NULL, '2026-12-19 21:59:47.217279+00', 1, 0, 0, 0, 'paused', 'f');
INSERT INTO public.outbox_subscriptions (name, patterns, takes_received, paused, last_seen_at, outage_since, last_error, last_error_at) VALUES ('orders', '["order.*"]', true, false, NULL, NULL, NULL, NULL);
INSERT INTO public.outbox_subscriptions (name, patterns, takes_received, paused, last_seen_at, outage_since, last_error, last_error_at) VALUES ('paused', '["invoice.created"]', false, true, '2026-12-19 21:59:46.994967+00', '2026-12-19 21:59:46.994967+00', 'The broker is away', '2026-12-19 21:59:46.994967+00');
SELECT pg_catalog.setval('public.outbox_deliveries_position_seq', 19, true);
SELECT pg_catalog.setval('public.outbox_events_seq_seq', 26, true);
ALTER TABLE ONLY public.outbox_archive
    ADD CONSTRAINT outbox_archive_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.outbox_dead_letters
    ADD CONSTRAINT outbox_dead_letters_pkey PRIMARY KEY ("position");
ALTER TABLE ONLY public.outbox_deliveries
    ADD CONSTRAINT outbox_deliveries_pkey PRIMARY KEY (stream, "position");
ALTER TABLE ONLY public.outbox_events
    ADD CONSTRAINT outbox_events_pkey PRIMARY KEY (seq);
ALTER TABLE ONLY public.outbox_inbox
    ADD CONSTRAINT outbox_inbox_pkey PRIMARY KEY (consumer, source, id);
ALTER TABLE ONLY public.outbox_meta
    ADD CONSTRAINT outbox_meta_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox_streams
    ADD CONSTRAINT outbox_streams_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.outbox_subscriptions
    ADD CONSTRAINT outbox_subscriptions_pkey PRIMARY KEY (name);
CREATE INDEX outbox_archive_age_idx ON public.outbox_archive USING btree (archived_at);
CREATE INDEX outbox_archive_chain_idx ON public.outbox_archive USING btree (correlation_id);
CREATE INDEX outbox_archive_id_idx ON public.outbox_archive USING btree (id);
CREATE INDEX outbox_archive_key_idx ON public.outbox_archive USING btree (key);
CREATE INDEX outbox_dead_letters_id_idx ON public.outbox_dead_letters USING btree (id);
CREATE INDEX outbox_deliveries_order_idx ON public.outbox_deliveries USING btree (subscription, "position");
CREATE INDEX outbox_events_due_idx ON public.outbox_events USING btree (unrouted, deliver_at, seq);
CREATE INDEX outbox_inbox_age_idx ON public.outbox_inbox USING btree (created_at);
CREATE INDEX outbox_streams_due_idx ON public.outbox_streams USING btree (subscription, available_at);
