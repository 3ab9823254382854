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

CREATE TYPE public.river_job_state AS ENUM (
    'available',
    'cancelled',
    'completed',
    'discarded',
    'pending',
    'retryable',
    'running',
    'scheduled'
);


CREATE DOMAIN public.text_key AS text COLLATE pg_catalog."C";


CREATE FUNCTION public.river_job_state_in_bitmask(bitmask bit, state public.river_job_state) RETURNS boolean
    LANGUAGE sql IMMUTABLE
    AS $$
    SELECT CASE state
        WHEN 'available' THEN get_bit(bitmask, 7)
        WHEN 'cancelled' THEN get_bit(bitmask, 6)
        WHEN 'completed' THEN get_bit(bitmask, 5)
        WHEN 'discarded' THEN get_bit(bitmask, 4)
        WHEN 'pending'   THEN get_bit(bitmask, 3)
        WHEN 'retryable' THEN get_bit(bitmask, 2)
        WHEN 'running'   THEN get_bit(bitmask, 1)
        WHEN 'scheduled' THEN get_bit(bitmask, 0)
        ELSE 0
    END = 1;
$$;


SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE public.acceptances (
    contributor_id public.text_key NOT NULL,
    rules_id public.text_key NOT NULL,
    user_id public.text_key NOT NULL,
    accepted_at bigint NOT NULL
);


CREATE TABLE public.access_tokens (
    id public.text_key NOT NULL,
    user_id public.text_key NOT NULL,
    kind text NOT NULL,
    name text NOT NULL,
    hash public.text_key NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint
);


CREATE TABLE public.admissions (
    community_id public.text_key NOT NULL,
    root_id public.text_key NOT NULL,
    settings text NOT NULL,
    listed integer NOT NULL,
    enrol_after public.text_key,
    reschedule_after public.text_key
);


CREATE TABLE public.attachments (
    community_id public.text_key NOT NULL,
    resource_id public.text_key NOT NULL,
    branch_id public.text_key,
    root_id public.text_key NOT NULL,
    attached_at bigint NOT NULL
);


CREATE TABLE public.bans (
    id public.text_key NOT NULL,
    contributor_id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    note text NOT NULL,
    creator_id public.text_key,
    created_at bigint NOT NULL
);


CREATE TABLE public.bot_events (
    seq bigint NOT NULL,
    bot_id public.text_key NOT NULL,
    type text NOT NULL,
    at bigint NOT NULL,
    community_id public.text_key NOT NULL,
    post_id public.text_key,
    contributor_id public.text_key,
    actor_id public.text_key,
    rule_change text NOT NULL,
    rules_action text,
    event text
);


CREATE TABLE public.bot_missed_posts (
    bot_id public.text_key NOT NULL,
    post_id public.text_key NOT NULL
);


CREATE TABLE public.bot_rooms (
    id public.text_key NOT NULL,
    bot_id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    branch_id public.text_key,
    root_id public.text_key NOT NULL,
    seated boolean NOT NULL,
    broken_rule text NOT NULL,
    notice_owed boolean NOT NULL,
    outsider_id public.text_key,
    outsiders_until bigint,
    guide_id public.text_key,
    guides_until bigint
);


CREATE TABLE public.bot_witnesses (
    room_id public.text_key NOT NULL,
    contributor_id public.text_key NOT NULL,
    rule public.text_key NOT NULL,
    ends_at bigint NOT NULL
);


CREATE TABLE public.bots (
    id public.text_key NOT NULL,
    domains text NOT NULL,
    guides text NOT NULL,
    disallowed_response text NOT NULL,
    state_message_response text NOT NULL,
    allowed_response text NOT NULL
);


CREATE TABLE public.communities (
    id public.text_key NOT NULL,
    kind text NOT NULL,
    parent_id public.text_key,
    root_id public.text_key NOT NULL,
    name_id public.text_key NOT NULL,
    display_name text NOT NULL,
    description text NOT NULL,
    search_text text NOT NULL,
    group_type text NOT NULL,
    private boolean NOT NULL,
    archived_at bigint,
    rules_id public.text_key,
    form text NOT NULL,
    created_at bigint NOT NULL,
    CONSTRAINT communities_check CHECK (((parent_id IS NULL) = ((root_id)::text = (id)::text))),
    CONSTRAINT communities_check1 CHECK (((parent_id IS NULL) = (kind <> ALL (ARRAY['CHALLENGE'::text, 'OPPORTUNITY'::text])))),
    CONSTRAINT communities_kind_check CHECK ((kind = ANY (ARRAY['HUB'::text, 'CHALLENGE'::text, 'OPPORTUNITY'::text, 'ORGANIZATION'::text, 'GROUP'::text])))
);


CREATE TABLE public.community_rules (
    id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    version integer NOT NULL,
    text text NOT NULL,
    published_at bigint NOT NULL
);


CREATE TABLE public.contributors (
    id public.text_key NOT NULL
);


CREATE TABLE public.counter (
    id integer NOT NULL,
    seq bigint NOT NULL,
    stamp bigint NOT NULL,
    CONSTRAINT counter_id_check CHECK ((id = 1))
);


CREATE TABLE public.departures (
    contributor_id public.text_key NOT NULL,
    community_id public.text_key NOT NULL
);


CREATE TABLE public.domains (
    id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    name public.text_key NOT NULL,
    token text NOT NULL,
    allow_subdomains boolean NOT NULL,
    auto_join boolean NOT NULL,
    role_id public.text_key,
    allowed_paths text NOT NULL,
    denied_paths text NOT NULL,
    proven_by text NOT NULL,
    verified_at bigint,
    checked_at bigint,
    check_due_at bigint
);


CREATE TABLE public.events (
    seq bigint NOT NULL,
    stamp bigint NOT NULL,
    type text NOT NULL,
    changes integer NOT NULL,
    at bigint NOT NULL,
    actor_id public.text_key,
    acted_as_admin boolean NOT NULL,
    root_id public.text_key,
    branch_id public.text_key,
    community_id public.text_key,
    subject_id public.text_key,
    external boolean NOT NULL,
    data text NOT NULL
);


CREATE TABLE public.fan_outs (
    event_seq bigint NOT NULL,
    last_user_id public.text_key NOT NULL
);


CREATE TABLE public.goose_db_version (
    id integer NOT NULL,
    version_id bigint NOT NULL,
    is_applied boolean NOT NULL,
    tstamp timestamp without time zone DEFAULT now() NOT NULL
);


ALTER TABLE public.goose_db_version ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.goose_db_version_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


CREATE TABLE public.invite_links (
    id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    hash public.text_key NOT NULL,
    role_id public.text_key,
    names_role boolean NOT NULL,
    max_uses integer,
    use_count integer NOT NULL,
    membership_seconds integer,
    note text,
    creator_id public.text_key,
    created_as_admin boolean NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint,
    revoked_at bigint,
    CONSTRAINT invite_links_check CHECK (((max_uses IS NULL) OR (use_count <= max_uses)))
);


CREATE TABLE public.link_templates (
    id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    name public.text_key NOT NULL,
    role_id public.text_key,
    max_uses integer,
    valid_seconds integer,
    membership_seconds integer,
    note text
);


CREATE TABLE public.link_uses (
    id public.text_key NOT NULL,
    link_id public.text_key NOT NULL,
    user_id public.text_key NOT NULL,
    used_at bigint NOT NULL
);


CREATE TABLE public.listings (
    community_id public.text_key NOT NULL,
    address public.text_key NOT NULL
);


CREATE TABLE public.memberships (
    id public.text_key NOT NULL,
    contributor_id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    branch_id public.text_key,
    root_id public.text_key NOT NULL,
    route text NOT NULL,
    via text NOT NULL,
    sponsor_id public.text_key,
    settings text NOT NULL,
    joined_at bigint NOT NULL,
    expires_at bigint,
    restricted_at bigint,
    silenced_from bigint,
    silenced_until bigint,
    term_ends_at bigint,
    extended boolean DEFAULT false NOT NULL,
    active_at bigint,
    review_at bigint,
    warned_expiry bigint,
    warned_restriction bigint,
    noted_restriction bigint,
    noted_review bigint
);


CREATE TABLE public.notifications (
    id public.text_key NOT NULL,
    user_id public.text_key NOT NULL,
    event_seq bigint NOT NULL,
    type text NOT NULL,
    sentence text NOT NULL,
    community_id public.text_key,
    subject_id public.text_key,
    request_id public.text_key,
    post_id public.text_key,
    resource_name text NOT NULL,
    needs public.text_key NOT NULL,
    needs_in public.text_key,
    needs_admin_of public.text_key,
    created_at bigint NOT NULL,
    read_at bigint
);


CREATE TABLE public.policies (
    id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    root_id public.text_key NOT NULL,
    name text NOT NULL,
    permissions text NOT NULL,
    user_ids text NOT NULL,
    role_ids text NOT NULL,
    member_of_ids text NOT NULL,
    variables text NOT NULL,
    creator_id public.text_key,
    created_at bigint NOT NULL,
    expires_at bigint
);


CREATE TABLE public.posts (
    id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    branch_id public.text_key,
    root_id public.text_key NOT NULL,
    kind text NOT NULL,
    text text NOT NULL,
    author_id public.text_key NOT NULL,
    created_at bigint NOT NULL,
    CONSTRAINT posts_kind_check CHECK ((kind = ANY (ARRAY['UPDATE'::text, 'DISCUSSION'::text])))
);


CREATE TABLE public.preferences (
    hub_id public.text_key NOT NULL,
    type text NOT NULL,
    value text NOT NULL
);


CREATE TABLE public.provider_accounts (
    issuer public.text_key NOT NULL,
    subject_hash public.text_key NOT NULL,
    user_id public.text_key NOT NULL,
    address_hash text NOT NULL,
    vouched_at bigint
);


CREATE TABLE public.requests (
    id public.text_key NOT NULL,
    kind text NOT NULL,
    state text NOT NULL,
    community_id public.text_key NOT NULL,
    branch_id public.text_key,
    root_id public.text_key NOT NULL,
    contributor_id public.text_key,
    address public.text_key,
    address_text text NOT NULL,
    sender_id public.text_key,
    sent_as_admin boolean NOT NULL,
    role_id public.text_key,
    route text NOT NULL,
    via text NOT NULL,
    membership_expires_at bigint,
    note text NOT NULL,
    answers text NOT NULL,
    closing_note text NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint,
    closed_at bigint,
    resource_id public.text_key,
    CONSTRAINT requests_check CHECK (((state = 'OPEN'::text) = (closed_at IS NULL))),
    CONSTRAINT requests_state_check CHECK ((state = ANY (ARRAY['OPEN'::text, 'ACCEPTED'::text, 'DENIED'::text, 'CANCELLED'::text, 'EXPIRED'::text])))
);


CREATE TABLE public.resource_grants (
    resource_id public.text_key NOT NULL,
    user_id public.text_key NOT NULL,
    access text NOT NULL,
    CONSTRAINT resource_grants_access_check CHECK ((access = ANY (ARRAY['READ'::text, 'ADMIN'::text])))
);


CREATE TABLE public.resources (
    id public.text_key NOT NULL,
    type public.text_key NOT NULL,
    external_ref public.text_key,
    display_name text NOT NULL,
    search_text text NOT NULL,
    properties text NOT NULL,
    created_at bigint NOT NULL
);


CREATE TABLE public.river_job (
    id bigint NOT NULL,
    state public.river_job_state DEFAULT 'available'::public.river_job_state NOT NULL,
    attempt smallint DEFAULT 0 NOT NULL,
    max_attempts smallint DEFAULT 25 NOT NULL,
    attempted_at timestamp with time zone,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    finalized_at timestamp with time zone,
    scheduled_at timestamp with time zone DEFAULT now() NOT NULL,
    priority smallint DEFAULT 1 NOT NULL,
    args jsonb NOT NULL,
    attempted_by text[],
    errors jsonb[],
    kind text NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    queue text DEFAULT 'default'::text NOT NULL,
    tags character varying(255)[] DEFAULT '{}'::character varying[] NOT NULL,
    unique_key bytea,
    unique_states bit(8),
    CONSTRAINT finalized_or_finalized_at_null CHECK ((((finalized_at IS NULL) AND (state <> ALL (ARRAY['cancelled'::public.river_job_state, 'completed'::public.river_job_state, 'discarded'::public.river_job_state]))) OR ((finalized_at IS NOT NULL) AND (state = ANY (ARRAY['cancelled'::public.river_job_state, 'completed'::public.river_job_state, 'discarded'::public.river_job_state]))))),
    CONSTRAINT kind_length CHECK (((char_length(kind) > 0) AND (char_length(kind) < 128))),
    CONSTRAINT max_attempts_is_positive CHECK ((max_attempts > 0)),
    CONSTRAINT priority_in_range CHECK (((priority >= 1) AND (priority <= 4))),
    CONSTRAINT queue_length CHECK (((char_length(queue) > 0) AND (char_length(queue) < 128)))
);


CREATE SEQUENCE public.river_job_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.river_job_id_seq OWNED BY public.river_job.id;


CREATE UNLOGGED TABLE public.river_leader (
    elected_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    leader_id text NOT NULL,
    name text DEFAULT 'default'::text NOT NULL,
    CONSTRAINT leader_id_length CHECK (((char_length(leader_id) > 0) AND (char_length(leader_id) < 128))),
    CONSTRAINT name_length CHECK ((name = 'default'::text))
);


CREATE TABLE public.river_migration (
    line text NOT NULL,
    version bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT line_length CHECK (((char_length(line) > 0) AND (char_length(line) < 128))),
    CONSTRAINT version_gte_1 CHECK ((version >= 1))
);


CREATE TABLE public.river_notification (
    id bigint NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    payload text NOT NULL,
    topic text NOT NULL,
    CONSTRAINT topic_length CHECK (((length(topic) > 0) AND (length(topic) < 128)))
);


CREATE SEQUENCE public.river_notification_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


ALTER SEQUENCE public.river_notification_id_seq OWNED BY public.river_notification.id;


CREATE TABLE public.river_queue (
    name text NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    metadata jsonb DEFAULT '{}'::jsonb NOT NULL,
    paused_at timestamp with time zone,
    updated_at timestamp with time zone DEFAULT CURRENT_TIMESTAMP NOT NULL
);


CREATE TABLE public.role_grants (
    membership_id public.text_key NOT NULL,
    role_id public.text_key NOT NULL,
    granted_at bigint NOT NULL,
    expires_at bigint,
    warned_expiry bigint
);


CREATE TABLE public.roles (
    id public.text_key NOT NULL,
    root_id public.text_key NOT NULL,
    name text NOT NULL,
    name_key public.text_key NOT NULL,
    "position" integer NOT NULL,
    is_custom boolean NOT NULL,
    colour text NOT NULL,
    inherits_id public.text_key,
    permissions text NOT NULL,
    creator_id public.text_key,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL,
    CONSTRAINT roles_position_check CHECK ((("position" >= 0) AND ("position" <= 100)))
);


CREATE TABLE public.sign_in_links (
    id public.text_key NOT NULL,
    hash public.text_key,
    address public.text_key NOT NULL,
    address_text text NOT NULL,
    user_id public.text_key,
    return_to text NOT NULL,
    expires_at bigint NOT NULL
);


CREATE TABLE public.topic_choices (
    id public.text_key NOT NULL,
    membership_id public.text_key NOT NULL,
    community_id public.text_key NOT NULL,
    user_id public.text_key NOT NULL,
    topic text NOT NULL,
    enabled boolean NOT NULL,
    chosen_seq bigint NOT NULL,
    link_key text NOT NULL
);


CREATE TABLE public.users (
    id public.text_key NOT NULL,
    name_id public.text_key NOT NULL,
    display_name text NOT NULL,
    search_text text NOT NULL,
    address public.text_key,
    address_text text NOT NULL,
    unproven_address text NOT NULL,
    external_ref public.text_key,
    platform_admin boolean NOT NULL,
    bot_owner_id public.text_key,
    created_at bigint NOT NULL,
    deleted_at bigint,
    CONSTRAINT users_check CHECK (((deleted_at IS NULL) OR (address IS NULL)))
);


CREATE TABLE public.webhook_deliveries (
    id public.text_key NOT NULL,
    webhook_id public.text_key NOT NULL,
    event_seq bigint NOT NULL,
    event_type text NOT NULL,
    status text NOT NULL,
    attempts integer NOT NULL,
    response_status integer,
    problem text,
    created_at bigint NOT NULL,
    last_attempt_at bigint,
    next_attempt_at bigint,
    CONSTRAINT webhook_deliveries_status_check CHECK ((status = ANY (ARRAY['PENDING'::text, 'DELIVERED'::text, 'FAILED'::text, 'SKIPPED'::text])))
);


CREATE TABLE public.webhooks (
    id public.text_key NOT NULL,
    community_id public.text_key,
    branch_id public.text_key,
    root_id public.text_key,
    bot_id public.text_key,
    creator_id public.text_key NOT NULL,
    created_as_admin boolean NOT NULL,
    url text NOT NULL,
    event_types text NOT NULL,
    signing_key text NOT NULL,
    previous_key text NOT NULL,
    previous_until bigint,
    queued_through bigint NOT NULL,
    created_at bigint NOT NULL,
    CONSTRAINT webhooks_check CHECK (((community_id IS NULL) <> (bot_id IS NULL)))
);


ALTER TABLE ONLY public.river_job ALTER COLUMN id SET DEFAULT nextval('public.river_job_id_seq'::regclass);


ALTER TABLE ONLY public.river_notification ALTER COLUMN id SET DEFAULT nextval('public.river_notification_id_seq'::regclass);


INSERT INTO public.acceptances VALUES ('01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', '01a2a873-7a4a-704d-9e80-f21cffd52fcc', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', '01a2a873-7a84-7b7a-a426-c09c2f330a62', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a2a873-7a20-76e0-8c96-f37af4976e37', '01a2a873-7a4a-704d-9e80-f21cffd52fcc', '01a2a873-7a20-76e0-8c96-f37af4976e37', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a2a873-7a20-76e0-8c96-f37af4976e37', '01a2a873-7a84-7b7a-a426-c09c2f330a62', '01a2a873-7a20-76e0-8c96-f37af4976e37', 1894017600000000);


INSERT INTO public.access_tokens VALUES ('01a2a873-7a0a-7189-a66e-8b102fcad674', '01a2a873-7a02-7f0c-8f8c-0b7a32303935', 'BEARER', 'Command line', 'fef78aefec12ba7ada7e09d709fdcafbe2c395d30c340564d697769e5fa87ba4', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7a0e-7062-8088-a0747a6a0802', '01a2a873-7a0b-72b3-9c62-719a68473103', 'BEARER', 'Command line', '09ce178bb02c5b49733b170c404790387367b23a50696b6e203558a2e4633517', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7a11-7bd4-b97b-657f6b4ff4d3', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 'BEARER', 'Command line', '61f047dffa6c1ae265f6dcb35e715608cf7fe80b5d6f6cb9db0f9edfffbd9e3e', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7a16-7dc1-a5d5-8ddb58c845f6', '01a2a873-7a12-7e69-9030-d222c179954a', 'BEARER', 'Command line', 'fd300940ffb5c0f40ee0060a365bece1aec2dce9e4daed14191217173bdcb2d1', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7a1f-76f8-ad54-f1712df1cb95', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 'BEARER', 'Command line', '5e799aff814e21128f56bac65abf8d9733162fd2c27584b46220c32ed62a42fe', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7a27-7685-8cab-efb7f9fc08fe', '01a2a873-7a20-76e0-8c96-f37af4976e37', 'BEARER', 'Command line', '7e03d09bc8a767315928f3db9f603f69421c52a9583c1e208d6c46e1f671a42b', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7a2f-7b1d-bc2c-bbadd41ef385', '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', 'BEARER', 'Command line', '9e850c4c6e21d6f3cee012a957a243e85574e07933e4ebd9edeb466f2af31846', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7add-7d5c-b7ab-723fa75a6e17', '01a2a873-7ada-7c88-8bb0-2f54017d003e', 'BEARER', 'Command line', '33af3fd9fc99c648c6e6884e79bc9a8b0f9651ed1cd7f0c99d396468250acc45', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7af8-74a5-9da9-f1e31fbb89f1', '01a2a873-7af3-76c6-b274-9ffdc4d4ddc4', 'BEARER', 'Command line', 'e560201109d79b297c0d66524fdec1f3f4a827fc79bff11713c490a700f98e8e', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b04-78b7-95a4-f90427d204c5', '01a2a873-7b00-7168-844e-cc1d210203e4', 'BEARER', 'Command line', 'e0ec4267265eea6f6bf56efefd0740299cf370ccfe4c12390459ef1ab46b59bb', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b0b-7bde-9fbb-e78171de6673', '01a2a873-7b0a-713d-bc72-b2bbd77408c3', 'BEARER', 'Command line', 'fcc5c4875ad538926af7122c0135ccd8626fde4c1dcf65dc9e61235c69216b68', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b29-788b-8d3c-e77709b9f805', '01a2a873-7b28-7058-b4a3-4c4e1e6d2e24', 'BEARER', 'Command line', '0c3dddbcb97ece43f418ecac7bd0cd98fd7c7f135f22cbd28425ad6174e32111', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b2c-729a-af24-dbae136cece4', '01a2a873-7b2a-7182-b575-b3220baa29d1', 'BEARER', 'Command line', '74aa385f5d8be23aededa90a20f8f6295dcd981205a3291d3c2ded202f8987e0', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b32-7009-9dfb-9f3073b41e9c', '01a2a873-7b30-756d-96e6-a331302441d1', 'BEARER', 'Command line', '0e46de26deb43f09f40828b01bd52f24f5aca417559e522289ce6e67fd908228', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b60-7b04-9574-90ad648d94e8', '01a2a873-7b5d-787d-848c-bb727c151be7', 'BEARER', 'Command line', 'c8bfd1c97a7ab963dc359ef387af6ac44e7201de42a4896f49e8e40d1752a7ea', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b67-75a4-a370-a84458df50b3', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', 'BEARER', 'Command line', 'a0630b4dc6b59e65e586f3c965e40b94be740591acdcdf94c5932663c490cf39', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b71-7039-803d-e09505643727', '01a2a873-7b70-7a58-a923-2f889d3b33c2', 'BEARER', 'Bot', '5600dc76136911b4b6d66b167566f6326de6381d2a34934c4c7692b78a442d0a', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a873-7b7c-77a3-b4e9-6dc8bb77afbd', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', 'BEARER', 'Bot', 'eb11a3785bc07b14af16c74204aad2def10674f4e5a5836f4ec90aa014a1348f', 1894017600000000, NULL);


INSERT INTO public.admissions VALUES ('01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7adf-7090-804b-74d97d41212a', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);
INSERT INTO public.admissions VALUES ('01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b0c-7782-b0ea-0461018520f3', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":[{"method":"DOMAIN","emailPattern":"prof.*","roleID":"01a2a873-7b14-7984-8302-b0bf302f535a","priority":1}],"cleanupEnabled":true,"cleanupRules":[{"method":"INVITE","action":"RESTRICT","afterSeconds":null,"atDate":"2030-05-07T12:00:00Z","afterInactiveSeconds":null}]}', 0, NULL, NULL);
INSERT INTO public.admissions VALUES ('01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '{"name":"","description":"","list":{"enabled":true,"patterns":["*@acorn-fund.example"],"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"CUSTOM","logic":"DOMAIN OR (INVITE AND EMAIL_LIST)","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, NULL, NULL);
INSERT INTO public.admissions VALUES ('01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);
INSERT INTO public.admissions VALUES ('01a2a873-7b4c-734d-9540-06cf7beecc8c', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);


INSERT INTO public.attachments VALUES ('01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7ac0-7c2b-90d9-8501926a45b7', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', 1894017600000000);


INSERT INTO public.bot_events VALUES (173, '01a2a873-7b70-7a58-a923-2f889d3b33c2', 'SPAWN', 1894017600000000, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, NULL, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 'null', NULL, NULL);
INSERT INTO public.bot_events VALUES (181, '01a2a873-7b70-7a58-a923-2f889d3b33c2', 'MEMBER_ENTERS', 1894017600000000, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 'null', NULL, NULL);
INSERT INTO public.bot_events VALUES (183, '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', 'MEMBERSHIP_RULES_ACTION', 1894017600000000, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, NULL, NULL, '{"membershipRule":"GUIDE_EMAILS","membershipAction":"CREATED","contributorID":"01a2a873-7b7c-74a4-a2e1-4f2902f7d16f"}', 'EVENT_SWALLOWED', 'SPAWN');
INSERT INTO public.bot_events VALUES (186, '01a2a873-7b70-7a58-a923-2f889d3b33c2', 'MESSAGE', 1894017600000000, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b87-70a0-b5e1-b4296e39ca6c', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', 'null', NULL, NULL);


INSERT INTO public.bot_rooms VALUES ('01a2a873-7b75-72a5-a3e9-9178bb4a615c', '01a2a873-7b70-7a58-a923-2f889d3b33c2', '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', true, '', false, NULL, NULL, NULL, 9223372036854775807);
INSERT INTO public.bot_rooms VALUES ('01a2a873-7b75-72a9-b385-5f54b5674e71', '01a2a873-7b70-7a58-a923-2f889d3b33c2', '01a2a873-7a74-738f-b3f4-4972fac6ec30', '01a2a873-7a74-738f-b3f4-4972fac6ec30', '01a2a873-7a67-715f-a7f6-d3ca058885fd', false, '', false, NULL, NULL, NULL, 9223372036854775807);
INSERT INTO public.bot_rooms VALUES ('01a2a873-7b85-7bb3-8643-a43f9e053715', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', true, 'GUIDE_EMAILS', false, NULL, NULL, NULL, NULL);
INSERT INTO public.bot_rooms VALUES ('01a2a873-7b85-7bb8-bb9f-87fb813768cf', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', '01a2a873-7a74-738f-b3f4-4972fac6ec30', '01a2a873-7a74-738f-b3f4-4972fac6ec30', '01a2a873-7a67-715f-a7f6-d3ca058885fd', false, '', false, NULL, NULL, NULL, 9223372036854775807);


INSERT INTO public.bots VALUES ('01a2a873-7b70-7a58-a923-2f889d3b33c2', '["oak.example"]', 'null', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', 'I am still switched off here, and have not read your post. An admin can see why in the list of members.', 'I am switched on here now. I cannot read what was posted while I was off.');
INSERT INTO public.bots VALUES ('01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', 'null', '["ana@oak.example"]', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', 'I am still switched off here, and have not read your post. An admin can see why in the list of members.', 'I am switched on here now. I cannot read what was posted while I was off.');


INSERT INTO public.communities VALUES ('01a2a873-7a31-7670-ad74-bbf93824a5f4', 'ORGANIZATION', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', 'oak', 'Oak Ltd', 'Timber engineering since 1962.', 'oak ltd
oak', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a41-7122-8d9d-6d4571deeb54', 'HUB', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'harbour', 'Harbour Lab', 'Companies and researchers working on a cleaner port.', 'harbour lab
harbour', '', false, NULL, '01a2a873-7a4a-704d-9e80-f21cffd52fcc', '[{"id":"01a2a873-7a4b-7bd3-b8fc-9085c799e10f","text":"What would you like to work on?","required":true},{"id":"01a2a873-7a4b-7bd6-8afb-ab21610f56fe","text":"Who told you about us?","required":false}]', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a4d-70d6-800c-0fd158e59d9a', 'CHALLENGE', '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'shore-power', 'Shore Power', 'Let ships switch their engines off at the quay.', 'shore power
shore-power', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a4e-7d94-b952-7598503f6664', 'OPPORTUNITY', '01a2a873-7a4d-70d6-800c-0fd158e59d9a', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'pier-4-pilot', 'Pier 4 Pilot', 'One berth, one ferry, one winter.', 'pier 4 pilot
pier-4-pilot', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a50-77c4-b0c7-5b0bbcc6f8eb', 'CHALLENGE', '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'clean-water', 'Clean Water', 'Measure what flows into the basin, and stop it.', 'clean water
clean-water', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a51-7cb5-b72a-9dc9397e6478', 'CHALLENGE', '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'steering', 'Steering Group', 'Budget and partners.', 'steering group
steering', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a67-715f-a7f6-d3ca058885fd', 'HUB', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'oak-workshop', 'Oak Workshop', 'A private hub that anyone at Oak Ltd may join.', 'oak workshop
oak-workshop', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a74-738f-b3f4-4972fac6ec30', 'CHALLENGE', '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'tall-timber', 'Tall Timber', 'Twelve storeys, no concrete core.', 'tall timber
tall-timber', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a78-7014-b386-87286e410993', 'HUB', NULL, '01a2a873-7a78-7014-b386-87286e410993', 'commons', 'Makers'' Commons', 'Open to everyone who mends, builds or teaches.', 'makers'' commons
commons', '', false, NULL, '01a2a873-7a84-7b7a-a426-c09c2f330a62', 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a92-7347-ae7c-c9f932ba2c89', 'CHALLENGE', '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a78-7014-b386-87286e410993', 'repair-cafe', 'Repair Café', 'First Saturday of the month.', 'repair café
repair-cafe', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7a9c-76d1-8816-78f301d0895a', 'HUB', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', 'founders-table', 'Founders'' Table', 'A monthly dinner, by invitation only.', 'founders'' table
founders-table', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7aa8-7040-8bbe-89ff71f36861', 'GROUP', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'river watchers', 'River Watchers', 'We measure the Elm river every week, and share what we find.', 'river watchers
river watchers', 'Project', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7adf-7090-804b-74d97d41212a', 'HUB', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', 'larch', 'Larch Engineering', 'Staff join by their work address, and contractors by links that last 90 days.', 'larch engineering
larch', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7ae3-7dfb-9255-b2503ca8c11f', 'CHALLENGE', '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7adf-7090-804b-74d97d41212a', 'footbridge', 'Footbridge', 'Staff and contractors.', 'footbridge
footbridge', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7ae9-729c-a398-34006601bf54', 'CHALLENGE', '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7adf-7090-804b-74d97d41212a', 'tunnel-survey', 'Tunnel Survey', 'Staff and contractors.', 'tunnel survey
tunnel-survey', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7aea-780f-bc84-c8b205d2ce7b', 'CHALLENGE', '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7adf-7090-804b-74d97d41212a', 'staff-room', 'Staff Room', 'Closed to anyone external, whatever their role.', 'staff room
staff-room', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b0c-7782-b0ea-0461018520f3', 'HUB', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', 'rowan', 'Rowan University', 'Students and faculty join by their address, and speakers by a link for one semester.', 'rowan university
rowan', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b0e-7c3e-9f56-4df1859cf085', 'CHALLENGE', '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'robotics-talks', 'Robotics Talks', 'Archives itself when the semester ends.', 'robotics talks
robotics-talks', '', false, 1904385600000000, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b10-72a0-94be-a077f8622ed0', 'CHALLENGE', '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'student-projects', 'Student Projects', 'Each has a mentor.', 'student projects
student-projects', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b11-7091-a256-fcdcc04832d5', 'OPPORTUNITY', '01a2a873-7b10-72a0-94be-a077f8622ed0', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'walking-robot', 'Walking Robot', 'Mentored by this semester''s speaker.', 'walking robot
walking-robot', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b12-7277-966a-eaa7e8d5b331', 'CHALLENGE', '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'faculty-lounge', 'Faculty Lounge', 'For the faculty alone.', 'faculty lounge
faculty-lounge', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'HUB', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'sprout', 'Sprout Accelerator', 'Startups join by their domain. Investors need a link and an address at a listed fund.', 'sprout accelerator
sprout', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b35-7cd8-9cf6-bfa05c5465d0', 'CHALLENGE', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'pitch-night', 'Pitch Night', 'Open to every startup.', 'pitch night
pitch-night', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b40-7166-98fa-43798c7408be', 'CHALLENGE', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'kelp', 'Kelp Foods', 'For its own people, and the investors they invite.', 'kelp foods
kelp', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a873-7b4c-734d-9540-06cf7beecc8c', 'CHALLENGE', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'moss', 'Moss Roofs', 'For its own people, and the investors they invite.', 'moss roofs
moss', '', true, NULL, NULL, 'null', 1894017600000000);


INSERT INTO public.community_rules VALUES ('01a2a873-7a4a-704d-9e80-f21cffd52fcc', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 1, '1. What is shared in the Lab stays in the Lab.
2. Credit the people whose work you build on.
3. Disagree with ideas, never with people.', 1894017600000000);
INSERT INTO public.community_rules VALUES ('01a2a873-7a84-7b7a-a426-c09c2f330a62', '01a2a873-7a78-7014-b386-87286e410993', 1, 'Be kind. Put tools back. Nothing for sale.', 1894017600000000);


INSERT INTO public.contributors VALUES ('01a2a873-7a02-7f0c-8f8c-0b7a32303935');
INSERT INTO public.contributors VALUES ('01a2a873-7a0b-72b3-9c62-719a68473103');
INSERT INTO public.contributors VALUES ('01a2a873-7a0e-7cf8-a36e-d5d4df54a275');
INSERT INTO public.contributors VALUES ('01a2a873-7a12-7e69-9030-d222c179954a');
INSERT INTO public.contributors VALUES ('01a2a873-7a17-7edc-9f5e-8cc2f0da15ff');
INSERT INTO public.contributors VALUES ('01a2a873-7a20-76e0-8c96-f37af4976e37');
INSERT INTO public.contributors VALUES ('01a2a873-7a2a-76c0-a0c1-0a3dea479b54');
INSERT INTO public.contributors VALUES ('01a2a873-7a31-7670-ad74-bbf93824a5f4');
INSERT INTO public.contributors VALUES ('01a2a873-7ada-7c88-8bb0-2f54017d003e');
INSERT INTO public.contributors VALUES ('01a2a873-7af3-76c6-b274-9ffdc4d4ddc4');
INSERT INTO public.contributors VALUES ('01a2a873-7b00-7168-844e-cc1d210203e4');
INSERT INTO public.contributors VALUES ('01a2a873-7b0a-713d-bc72-b2bbd77408c3');
INSERT INTO public.contributors VALUES ('01a2a873-7b28-7058-b4a3-4c4e1e6d2e24');
INSERT INTO public.contributors VALUES ('01a2a873-7b2a-7182-b575-b3220baa29d1');
INSERT INTO public.contributors VALUES ('01a2a873-7b30-756d-96e6-a331302441d1');
INSERT INTO public.contributors VALUES ('01a2a873-7b5d-787d-848c-bb727c151be7');
INSERT INTO public.contributors VALUES ('01a2a873-7b65-74d6-b7d5-8ad66258e75b');
INSERT INTO public.contributors VALUES ('01a2a873-7b70-7a58-a923-2f889d3b33c2');
INSERT INTO public.contributors VALUES ('01a2a873-7b7c-74a4-a2e1-4f2902f7d16f');


INSERT INTO public.counter VALUES (1, 186, 5471289845336427392);


INSERT INTO public.domains VALUES ('01a2a873-7aec-7516-915a-2d6002e5c569', '01a2a873-7adf-7090-804b-74d97d41212a', 'larch.example', 'ZUPGKGJNH4MDCTP4TIOEUN7UFK', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a873-7b18-7d94-8737-0ba3fbc2e857', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'rowan.example', 'C23CG36A4G2S4CFC6SF243JHZT', true, false, '01a2a873-7b13-71c6-9df9-e7e7cc78f66d', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a873-7b3c-77fc-8083-76321744fb3b', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'sprout.example', 'WEF5ZTFKYSZDKFTPVTJD43GIUY', false, false, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a873-7b41-7b6d-9f5e-153075424fa7', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'kelp.example', '3VT2K3CE6R7O27F45APEVITZPM', false, false, '01a2a873-7b37-7b68-abec-1177f05c2908', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a873-7b46-70bc-b40e-5c4bbb512c96', '01a2a873-7b40-7166-98fa-43798c7408be', 'kelp.example', 'MATDKRRH6R7M6ZMDDTD5VVW7BC', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a873-7b4d-7bf8-98a5-001ae7a6bcc1', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'moss.example', 'AJII73LZWTUNVUQQEB7ZT7GKJU', false, false, '01a2a873-7b37-7b68-abec-1177f05c2908', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a873-7b53-766d-bb29-d80d405b0a56', '01a2a873-7b4c-734d-9540-06cf7beecc8c', 'moss.example', 'ZWBHMKEJWHWJVRI2CPXKSWFOBI', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);


INSERT INTO public.events VALUES (1, 8319447322651225179, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a02-7f0c-8f8c-0b7a32303935', false, '{}');
INSERT INTO public.events VALUES (2, 5433328830678210342, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a02-7f0c-8f8c-0b7a32303935', false, '{}');
INSERT INTO public.events VALUES (3, 8307851513224719428, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a02-7f0c-8f8c-0b7a32303935', false, '{"tokenID":"01a2a873-7a0a-7189-a66e-8b102fcad674"}');
INSERT INTO public.events VALUES (4, 9060849848483933781, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '{}');
INSERT INTO public.events VALUES (5, 6311747650572175690, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '{}');
INSERT INTO public.events VALUES (6, 1958495036800262910, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '{"tokenID":"01a2a873-7a0e-7062-8088-a0747a6a0802"}');
INSERT INTO public.events VALUES (7, 8116039977389967903, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{}');
INSERT INTO public.events VALUES (8, 1530627903449826038, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{}');
INSERT INTO public.events VALUES (9, 4618835789445291885, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{"tokenID":"01a2a873-7a11-7bd4-b97b-657f6b4ff4d3"}');
INSERT INTO public.events VALUES (10, 5491850408181317816, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a12-7e69-9030-d222c179954a', false, '{}');
INSERT INTO public.events VALUES (11, 6985419285756863450, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a12-7e69-9030-d222c179954a', false, '{}');
INSERT INTO public.events VALUES (12, 6184206308871088727, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a12-7e69-9030-d222c179954a', false, '{"tokenID":"01a2a873-7a16-7dc1-a5d5-8ddb58c845f6"}');
INSERT INTO public.events VALUES (13, 8177504604417551373, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{}');
INSERT INTO public.events VALUES (14, 3194207980990268430, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{}');
INSERT INTO public.events VALUES (15, 2719155959508788585, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"tokenID":"01a2a873-7a1f-76f8-ad54-f1712df1cb95"}');
INSERT INTO public.events VALUES (16, 8403607816592167895, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{}');
INSERT INTO public.events VALUES (17, 8204874733505326192, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{}');
INSERT INTO public.events VALUES (18, 7062445821358393078, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{"tokenID":"01a2a873-7a27-7685-8cab-efb7f9fc08fe"}');
INSERT INTO public.events VALUES (19, 4022002851753716206, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', false, '{}');
INSERT INTO public.events VALUES (20, 5987204641529417604, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', false, '{}');
INSERT INTO public.events VALUES (21, 217168284102484477, 'user.updated', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', false, '{"platformAdmin":true}');
INSERT INTO public.events VALUES (22, 3533572504025092318, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', false, '{"tokenID":"01a2a873-7a2f-7b1d-bc2c-bbadd41ef385"}');
INSERT INTO public.events VALUES (23, 4030354127021090553, 'community.created', 2, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, false, '{"kind":"ORGANIZATION","private":false}');
INSERT INTO public.events VALUES (24, 1999373814790502341, 'member.joined', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{"expiresAt":null,"membershipID":"01a2a873-7a33-7862-96bf-be1b93b90343","roleID":"01a2a873-7a32-703d-a450-b778572b3f09","route":"CREATED"}');
INSERT INTO public.events VALUES (25, 9067664803629739641, 'request.opened', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', '01a2a873-7a02-7f0c-8f8c-0b7a32303935', false, '{"kind":"INVITATION","requestID":"01a2a873-7a39-71b2-9f31-76fbc3012f3a"}');
INSERT INTO public.events VALUES (26, 2656596711109605320, 'request.accepted', 0, 1894017600000000, '01a2a873-7a02-7f0c-8f8c-0b7a32303935', false, '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', '01a2a873-7a02-7f0c-8f8c-0b7a32303935', false, '{"kind":"INVITATION","requestID":"01a2a873-7a39-71b2-9f31-76fbc3012f3a"}');
INSERT INTO public.events VALUES (27, 7422149451751225526, 'member.joined', 1, 1894017600000000, '01a2a873-7a02-7f0c-8f8c-0b7a32303935', false, '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', '01a2a873-7a02-7f0c-8f8c-0b7a32303935', false, '{"expiresAt":null,"membershipID":"01a2a873-7a3c-7bf4-88a4-4350b4ecc293","roleID":"01a2a873-7a32-702e-bc92-9332dec0c841","route":"INVITATION"}');
INSERT INTO public.events VALUES (28, 8235104547760095605, 'community.created', 2, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (29, 3452034402591917154, 'member.joined', 1, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a0b-72b3-9c62-719a68473103', false, '{"expiresAt":null,"membershipID":"01a2a873-7a46-7ab8-9b2a-0354cca8b16d","roleID":"01a2a873-7a41-75fc-a1b7-7a0e4aee1e28","route":"CREATED"}');
INSERT INTO public.events VALUES (30, 3674353887806710817, 'rules.published', 2, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, false, '{"rulesID":"01a2a873-7a4a-704d-9e80-f21cffd52fcc","version":1}');
INSERT INTO public.events VALUES (31, 7226423235252569115, 'form.changed', 2, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, false, '{"questions":2}');
INSERT INTO public.events VALUES (32, 338463316474081037, 'community.created', 2, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a4d-70d6-800c-0fd158e59d9a', '01a2a873-7a4d-70d6-800c-0fd158e59d9a', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (33, 8522722807201155521, 'community.created', 2, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a4d-70d6-800c-0fd158e59d9a', '01a2a873-7a4e-7d94-b952-7598503f6664', NULL, false, '{"kind":"OPPORTUNITY","private":false}');
INSERT INTO public.events VALUES (34, 8759757788220196994, 'community.created', 2, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a50-77c4-b0c7-5b0bbcc6f8eb', '01a2a873-7a50-77c4-b0c7-5b0bbcc6f8eb', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (35, 2100172589458668954, 'community.created', 2, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a51-7cb5-b72a-9dc9397e6478', '01a2a873-7a51-7cb5-b72a-9dc9397e6478', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (36, 5168498208304409859, 'request.opened', 0, 1894017600000000, '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{"kind":"INVITATION","requestID":"01a2a873-7a53-79b6-8090-bb3a089e158b"}');
INSERT INTO public.events VALUES (37, 1942122802619506556, 'rules.accepted', 0, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{"rulesID":"01a2a873-7a4a-704d-9e80-f21cffd52fcc"}');
INSERT INTO public.events VALUES (38, 4667957879646794202, 'request.accepted', 0, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{"kind":"INVITATION","requestID":"01a2a873-7a53-79b6-8090-bb3a089e158b"}');
INSERT INTO public.events VALUES (39, 9072802821858270033, 'member.joined', 1, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{"expiresAt":null,"membershipID":"01a2a873-7a5a-7ab1-96ac-9cd2ab5e2427","roleID":"01a2a873-7a41-75f7-8445-eee255d3d649","route":"INVITATION"}');
INSERT INTO public.events VALUES (40, 8583995905236052052, 'rules.accepted', 0, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"rulesID":"01a2a873-7a4a-704d-9e80-f21cffd52fcc"}');
INSERT INTO public.events VALUES (41, 483005104601116481, 'request.opened', 0, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"kind":"APPLICATION","requestID":"01a2a873-7a63-75da-b813-e5fce6d4d59f"}');
INSERT INTO public.events VALUES (42, 760352511650835854, 'community.created', 2, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (43, 6979357105862235053, 'member.joined', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{"expiresAt":null,"membershipID":"01a2a873-7a68-7614-a85b-cab704873c71","roleID":"01a2a873-7a67-77e9-a7b6-9e2716440aa5","route":"CREATED"}');
INSERT INTO public.events VALUES (44, 1129000121294526315, 'preference.changed', 4, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, false, '{"after":["01a2a873-7a31-7670-ad74-bbf93824a5f4"],"before":[],"preference":"MEMBERSHIP_JOIN_FROM_ORGANIZATIONS"}');
INSERT INTO public.events VALUES (45, 3594506760404972041, 'preference.changed', 4, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"}');
INSERT INTO public.events VALUES (46, 8325129607028153254, 'community.created', 2, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7a74-738f-b3f4-4972fac6ec30', '01a2a873-7a74-738f-b3f4-4972fac6ec30', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (47, 5954463902116308511, 'community.created', 2, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (48, 3874016801105719160, 'member.joined', 1, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a12-7e69-9030-d222c179954a', false, '{"expiresAt":null,"membershipID":"01a2a873-7a7b-7548-b716-ba921b36339b","roleID":"01a2a873-7a7a-76a7-bc3b-dc7aa727af21","route":"CREATED"}');
INSERT INTO public.events VALUES (49, 7458025840030093219, 'rules.published', 2, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', NULL, false, '{"rulesID":"01a2a873-7a84-7b7a-a426-c09c2f330a62","version":1}');
INSERT INTO public.events VALUES (50, 918890957979227002, 'preference.changed', 4, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_JOIN_FROM_ANYONE"}');
INSERT INTO public.events VALUES (51, 1523020759968682686, 'preference.changed', 4, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', NULL, false, '{"after":true,"before":false,"preference":"VISIBILITY_ANONYMOUS_READ_ACCESS"}');
INSERT INTO public.events VALUES (52, 5558371533052427986, 'preference.changed', 4, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"}');
INSERT INTO public.events VALUES (53, 284457095148936906, 'community.created', 2, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a92-7347-ae7c-c9f932ba2c89', '01a2a873-7a92-7347-ae7c-c9f932ba2c89', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (54, 7719487989115884404, 'rules.accepted', 0, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"rulesID":"01a2a873-7a84-7b7a-a426-c09c2f330a62"}');
INSERT INTO public.events VALUES (55, 6546615315425827304, 'member.joined', 1, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"expiresAt":null,"membershipID":"01a2a873-7a95-78bf-a097-b9f5a23ec582","roleID":"01a2a873-7a7a-7654-8944-4f24262cccda","route":"JOINED"}');
INSERT INTO public.events VALUES (56, 840699972865010146, 'rules.accepted', 0, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{"rulesID":"01a2a873-7a84-7b7a-a426-c09c2f330a62"}');
INSERT INTO public.events VALUES (57, 9088403346384895984, 'member.joined', 1, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{"expiresAt":null,"membershipID":"01a2a873-7a9a-713e-b5bb-597a78887dba","roleID":"01a2a873-7a7a-7654-8944-4f24262cccda","route":"JOINED"}');
INSERT INTO public.events VALUES (58, 6523512751569355710, 'community.created', 2, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (59, 4949471182400930176, 'member.joined', 1, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '{"expiresAt":null,"membershipID":"01a2a873-7a9d-7b77-9cbd-a4a4e84cda65","roleID":"01a2a873-7a9c-7bb2-944e-0dc36f2baf5f","route":"CREATED"}');
INSERT INTO public.events VALUES (60, 3632894402018382399, 'preference.changed', 4, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, false, '{"after":false,"before":true,"preference":"MEMBERSHIP_APPLICATIONS_ALLOWED"}');
INSERT INTO public.events VALUES (61, 5192215430852455347, 'request.opened', 0, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, false, '{"kind":"INVITATION","requestID":"01a2a873-7aa4-78ff-bd2d-3e4c2c196848"}');
INSERT INTO public.events VALUES (62, 7095415661710253628, 'request.opened', 0, 1894017600000000, '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, false, '{"kind":"INVITATION","requestID":"01a2a873-7aa4-790c-8036-faf089413142"}');
INSERT INTO public.events VALUES (63, 788570694205335012, 'community.created', 2, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, false, '{"kind":"GROUP","private":false}');
INSERT INTO public.events VALUES (64, 2184776724291163658, 'member.joined', 1, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a12-7e69-9030-d222c179954a', false, '{"expiresAt":null,"membershipID":"01a2a873-7aa8-7b97-8a4c-b8aa72478805","roleID":"01a2a873-7aa8-7337-aa8b-961e755476fd","route":"CREATED"}');
INSERT INTO public.events VALUES (65, 2163657545199278769, 'request.opened', 0, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"kind":"INVITATION","requestID":"01a2a873-7aab-7590-a37f-19a0bd404adb"}');
INSERT INTO public.events VALUES (66, 2669528897787770891, 'request.accepted', 0, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"kind":"INVITATION","requestID":"01a2a873-7aab-7590-a37f-19a0bd404adb"}');
INSERT INTO public.events VALUES (67, 2624575041092424719, 'member.joined', 1, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"expiresAt":null,"membershipID":"01a2a873-7aae-7b1d-9ea2-08409074f568","roleID":"01a2a873-7aa8-732b-a473-a555a5842b29","route":"INVITATION"}');
INSERT INTO public.events VALUES (68, 8455443071169405667, 'request.opened', 0, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{"kind":"INVITATION","requestID":"01a2a873-7ab2-7af4-a89a-36b85c206e56"}');
INSERT INTO public.events VALUES (69, 5265903962136342437, 'request.accepted', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{"kind":"INVITATION","requestID":"01a2a873-7ab2-7af4-a89a-36b85c206e56"}');
INSERT INTO public.events VALUES (70, 3304942767253160231, 'member.joined', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{"expiresAt":null,"membershipID":"01a2a873-7ab4-7f18-8f55-2a67ad23e5a0","roleID":"01a2a873-7aa8-732b-a473-a555a5842b29","route":"INVITATION"}');
INSERT INTO public.events VALUES (71, 4371813883167409703, 'feed.topic_changed', 0, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, NULL, NULL, NULL, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"enabled":true,"membershipID":"01a2a873-7aae-7b1d-9ea2-08409074f568","topic":"UPDATES"}');
INSERT INTO public.events VALUES (72, 7679775992918162070, 'feed.topic_changed', 0, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, NULL, NULL, NULL, '01a2a873-7a12-7e69-9030-d222c179954a', false, '{"enabled":true,"membershipID":"01a2a873-7aa8-7b97-8a4c-b8aa72478805","topic":"DISCUSSIONS"}');
INSERT INTO public.events VALUES (73, 2450920397017573198, 'resource.created', 0, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, NULL, NULL, NULL, NULL, false, '{"resourceID":"01a2a873-7ac0-7c2b-90d9-8501926a45b7"}');
INSERT INTO public.events VALUES (74, 8255318393086455017, 'resource.attached', 0, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, false, '{"resourceID":"01a2a873-7ac0-7c2b-90d9-8501926a45b7"}');
INSERT INTO public.events VALUES (75, 3163030174105850016, 'resource.created', 0, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, NULL, NULL, NULL, NULL, false, '{"resourceID":"01a2a873-7ac5-7d0a-ad9e-612177192bb9"}');
INSERT INTO public.events VALUES (76, 2461807898939973097, 'request.opened', 0, 1894017600000000, '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, false, '{"kind":"OFFERED_TO_COMMUNITY","requestID":"01a2a873-7ac6-7eb1-adbb-742cf7b4cfe9","resourceID":"01a2a873-7ac5-7d0a-ad9e-612177192bb9"}');
INSERT INTO public.events VALUES (77, 7855040856013093098, 'post.created', 0, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a12-7e69-9030-d222c179954a', false, '{"kind":"UPDATE","postID":"01a2a873-7acb-70ce-9698-1b6b4e4d1fff"}');
INSERT INTO public.events VALUES (78, 2721527550169128792, 'feed.delivered', 0, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, NULL, NULL, NULL, NULL, false, '{"count":1}');
INSERT INTO public.events VALUES (79, 1686283768843722387, 'post.created', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{"kind":"DISCUSSION","postID":"01a2a873-7ace-701e-8440-adac03c708b1"}');
INSERT INTO public.events VALUES (80, 719979547460219708, 'feed.delivered', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, NULL, false, '{"count":1}');
INSERT INTO public.events VALUES (81, 2600204486361464850, 'role.created', 4, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', NULL, false, '{"after":{"color":"#b45309","inheritsID":"01a2a873-7a7a-7654-8944-4f24262cccda","name":"Toolkeeper","permissions":[{"actions":["borrow-tools","lend-tools"],"communityIDs":null,"condition":null,"effect":"ALLOW"},{"actions":["MANAGE_MESSAGES"],"communityIDs":["01a2a873-7a92-7347-ae7c-c9f932ba2c89"],"condition":null,"effect":"ALLOW"}],"position":30},"before":null,"roleID":"01a2a873-7ad1-719d-979a-c41e1a83510a"}');
INSERT INTO public.events VALUES (82, 5948924099683779897, 'role.assigned', 1, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, '{"expiresAt":null,"roleID":"01a2a873-7ad1-719d-979a-c41e1a83510a"}');
INSERT INTO public.events VALUES (83, 8066645870708096317, 'policy.created', 4, 1894017600000000, '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', NULL, false, '{"after":{"expiresAt":null,"memberOf":["01a2a873-7a31-7670-ad74-bbf93824a5f4"],"name":"Oak Ltd borrows by day","permissions":[{"actions":["borrow-tools"],"communityIDs":null,"condition":"now.getHours(\"Europe/London\") \u003e= 8 \u0026\u0026 now.getHours(\"Europe/London\") \u003c 20","effect":"ALLOW"}],"roleIDs":null,"userIDs":null,"variables":{}},"before":null,"policyID":"01a2a873-7ad5-7cb9-bafd-d7f751b05b2a"}');
INSERT INTO public.events VALUES (84, 3622865980795984977, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '{}');
INSERT INTO public.events VALUES (85, 88935966452168478, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '{}');
INSERT INTO public.events VALUES (86, 7694471548719192680, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '{"tokenID":"01a2a873-7add-7d5c-b7ab-723fa75a6e17"}');
INSERT INTO public.events VALUES (87, 5562158405017179317, 'community.created', 2, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (88, 501858568186873753, 'member.joined', 1, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '{"expiresAt":null,"membershipID":"01a2a873-7ae0-7314-96ee-f4cddd2e990c","roleID":"01a2a873-7adf-75fe-bd92-c4e8c8a4e8f5","route":"CREATED"}');
INSERT INTO public.events VALUES (89, 5662901986501736661, 'community.created', 2, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7ae3-7dfb-9255-b2503ca8c11f', '01a2a873-7ae3-7dfb-9255-b2503ca8c11f', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (90, 3772032956041345290, 'community.created', 2, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7ae9-729c-a398-34006601bf54', '01a2a873-7ae9-729c-a398-34006601bf54', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (91, 2451131929202158376, 'community.created', 2, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7aea-780f-bc84-c8b205d2ce7b', '01a2a873-7aea-780f-bc84-c8b205d2ce7b', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (92, 6105392209567461138, 'domain.saved', 4, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, false, '{"autoJoin":true,"domainID":"01a2a873-7aec-7516-915a-2d6002e5c569","roleID":""}');
INSERT INTO public.events VALUES (93, 8400490925771553820, 'domain.verified', 4, 1894017600000000, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', true, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, false, '{"domainID":"01a2a873-7aec-7516-915a-2d6002e5c569","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (94, 254151294160588503, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7af3-76c6-b274-9ffdc4d4ddc4', false, '{}');
INSERT INTO public.events VALUES (95, 1649856068346876268, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7af3-76c6-b274-9ffdc4d4ddc4', false, '{}');
INSERT INTO public.events VALUES (96, 6005305333772044178, 'member.joined', 1, 1894017600000000, NULL, false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7af3-76c6-b274-9ffdc4d4ddc4', false, '{"expiresAt":null,"membershipID":"01a2a873-7af5-735d-a7ab-075674452428","roleID":"01a2a873-7adf-75ef-8d34-e22355459c2f","route":"DOMAIN"}');
INSERT INTO public.events VALUES (97, 3770617128306955097, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7af3-76c6-b274-9ffdc4d4ddc4', false, '{"tokenID":"01a2a873-7af8-74a5-9da9-f1e31fbb89f1"}');
INSERT INTO public.events VALUES (98, 8757470635046309121, 'role.created', 4, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a873-7adf-75e5-b19f-56dd92c935da","name":"Contractor","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a873-7ae3-7dfb-9255-b2503ca8c11f","01a2a873-7ae9-729c-a398-34006601bf54"],"condition":null,"effect":"ALLOW"}],"position":15},"before":null,"roleID":"01a2a873-7af9-7c64-b255-91032d323bc2"}');
INSERT INTO public.events VALUES (99, 4532166437150838722, 'policy.created', 4, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7aea-780f-bc84-c8b205d2ce7b', '01a2a873-7aea-780f-bc84-c8b205d2ce7b', NULL, false, '{"after":{"expiresAt":null,"memberOf":["01a2a873-7adf-7090-804b-74d97d41212a","01a2a873-7aea-780f-bc84-c8b205d2ce7b"],"name":"Staff only","permissions":[{"actions":["*"],"communityIDs":null,"condition":"user.external","effect":"DENY"}],"roleIDs":null,"userIDs":null,"variables":{}},"before":null,"policyID":"01a2a873-7afb-7e70-8ad8-7e25e8a87df6"}');
INSERT INTO public.events VALUES (100, 1337244546513389707, 'link.template_saved', 0, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, false, '{"templateID":"01a2a873-7aff-7373-ab78-9f86dccc5db0"}');
INSERT INTO public.events VALUES (101, 2294571670101354269, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b00-7168-844e-cc1d210203e4', false, '{}');
INSERT INTO public.events VALUES (102, 1026762838941874720, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b00-7168-844e-cc1d210203e4', false, '{}');
INSERT INTO public.events VALUES (103, 275198753668212623, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b00-7168-844e-cc1d210203e4', false, '{"tokenID":"01a2a873-7b04-78b7-95a4-f90427d204c5"}');
INSERT INTO public.events VALUES (104, 3378905283242361048, 'link.created', 0, 1894017600000000, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, false, '{"expiresAt":null,"linkID":"01a2a873-7b05-7a86-9d48-a7d4ab2f239a","maxUses":1,"roleID":"01a2a873-7af9-7c64-b255-91032d323bc2"}');
INSERT INTO public.events VALUES (105, 3332705728418826931, 'member.joined', 1, 1894017600000000, '01a2a873-7b00-7168-844e-cc1d210203e4', false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7b00-7168-844e-cc1d210203e4', true, '{"expiresAt":"2030-04-07T12:00:00Z","membershipID":"01a2a873-7b08-7643-9bb6-b4c0ba4a8d20","roleID":"01a2a873-7af9-7c64-b255-91032d323bc2","route":"INVITE"}');
INSERT INTO public.events VALUES (106, 580204931572239214, 'link.used', 0, 1894017600000000, '01a2a873-7b00-7168-844e-cc1d210203e4', false, '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', '01a2a873-7b00-7168-844e-cc1d210203e4', true, '{"linkID":"01a2a873-7b05-7a86-9d48-a7d4ab2f239a"}');
INSERT INTO public.events VALUES (107, 3213518180873621717, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '{}');
INSERT INTO public.events VALUES (108, 8937562887281002314, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '{}');
INSERT INTO public.events VALUES (109, 6383056610558832544, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '{"tokenID":"01a2a873-7b0b-7bde-9fbb-e78171de6673"}');
INSERT INTO public.events VALUES (110, 3052786092064665704, 'community.created', 2, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (111, 1497760625141827217, 'member.joined', 1, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '{"expiresAt":null,"membershipID":"01a2a873-7b0d-72bd-9917-6529ff0040d1","roleID":"01a2a873-7b0c-79ed-9de5-d4cb2fc6c70d","route":"CREATED"}');
INSERT INTO public.events VALUES (112, 3077443514017868400, 'community.created', 2, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b0e-7c3e-9f56-4df1859cf085', '01a2a873-7b0e-7c3e-9f56-4df1859cf085', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (113, 5448409080147205951, 'community.created', 2, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b10-72a0-94be-a077f8622ed0', '01a2a873-7b10-72a0-94be-a077f8622ed0', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (114, 1264002284320719634, 'community.created', 2, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b10-72a0-94be-a077f8622ed0', '01a2a873-7b11-7091-a256-fcdcc04832d5', NULL, false, '{"kind":"OPPORTUNITY","private":false}');
INSERT INTO public.events VALUES (115, 8907732811272879785, 'community.created', 2, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b12-7277-966a-eaa7e8d5b331', '01a2a873-7b12-7277-966a-eaa7e8d5b331', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (116, 6790470907062968485, 'role.created', 4, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a873-7b0c-79e4-8421-a59f23c296c3","name":"Student","permissions":[],"position":21},"before":null,"roleID":"01a2a873-7b13-71c6-9df9-e7e7cc78f66d"}');
INSERT INTO public.events VALUES (117, 7815174781491139442, 'role.created', 4, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a873-7b0c-79e4-8421-a59f23c296c3","name":"Faculty","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a873-7b12-7277-966a-eaa7e8d5b331"],"condition":null,"effect":"ALLOW"}],"position":40},"before":null,"roleID":"01a2a873-7b14-7984-8302-b0bf302f535a"}');
INSERT INTO public.events VALUES (118, 7104098642980879641, 'role.created', 4, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a873-7b0c-79dc-bc97-4b8dcc0952e7","name":"Speaker","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a873-7b0e-7c3e-9f56-4df1859cf085","01a2a873-7b11-7091-a256-fcdcc04832d5"],"condition":null,"effect":"ALLOW"}],"position":15},"before":null,"roleID":"01a2a873-7b16-7d2c-8bcc-da28416e9090"}');
INSERT INTO public.events VALUES (119, 185775352281197045, 'domain.saved', 4, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, false, '{"autoJoin":false,"domainID":"01a2a873-7b18-7d94-8737-0ba3fbc2e857","roleID":"01a2a873-7b13-71c6-9df9-e7e7cc78f66d"}');
INSERT INTO public.events VALUES (120, 194828997621686814, 'domain.verified', 4, 1894017600000000, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', true, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, false, '{"domainID":"01a2a873-7b18-7d94-8737-0ba3fbc2e857","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (121, 8960640506746591078, 'admission.changed', 4, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, false, '{"fields":["roleRules","cleanupRules"]}');
INSERT INTO public.events VALUES (122, 1136925500736345590, 'community.updated', 2, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b0e-7c3e-9f56-4df1859cf085', '01a2a873-7b0e-7c3e-9f56-4df1859cf085', NULL, false, '{"archivedAt":"2030-05-07T12:00:00Z","fields":["archivedAt"],"private":false}');
INSERT INTO public.events VALUES (123, 2082815439272253031, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b28-7058-b4a3-4c4e1e6d2e24', false, '{}');
INSERT INTO public.events VALUES (124, 3089918339191331008, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b28-7058-b4a3-4c4e1e6d2e24', false, '{}');
INSERT INTO public.events VALUES (125, 2547246902951064156, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b28-7058-b4a3-4c4e1e6d2e24', false, '{"tokenID":"01a2a873-7b29-788b-8d3c-e77709b9f805"}');
INSERT INTO public.events VALUES (126, 5803354172912060804, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b2a-7182-b575-b3220baa29d1', false, '{}');
INSERT INTO public.events VALUES (127, 938670503199424713, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b2a-7182-b575-b3220baa29d1', false, '{}');
INSERT INTO public.events VALUES (128, 6369580996914665417, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b2a-7182-b575-b3220baa29d1', false, '{"tokenID":"01a2a873-7b2c-729a-af24-dbae136cece4"}');
INSERT INTO public.events VALUES (129, 3844427290004701669, 'link.created', 0, 1894017600000000, '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, false, '{"expiresAt":null,"linkID":"01a2a873-7b2e-71ce-9f1a-3e2d67d05720","maxUses":1,"roleID":"01a2a873-7b16-7d2c-8bcc-da28416e9090"}');
INSERT INTO public.events VALUES (130, 2272272737094582249, 'member.joined', 1, 1894017600000000, '01a2a873-7b2a-7182-b575-b3220baa29d1', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b2a-7182-b575-b3220baa29d1', true, '{"expiresAt":null,"membershipID":"01a2a873-7b2f-70d9-9ff4-db31a808ecb9","roleID":"01a2a873-7b16-7d2c-8bcc-da28416e9090","route":"INVITE"}');
INSERT INTO public.events VALUES (131, 1382577933881222406, 'link.used', 0, 1894017600000000, '01a2a873-7b2a-7182-b575-b3220baa29d1', false, '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', '01a2a873-7b2a-7182-b575-b3220baa29d1', true, '{"linkID":"01a2a873-7b2e-71ce-9f1a-3e2d67d05720"}');
INSERT INTO public.events VALUES (132, 6059005242749184139, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b30-756d-96e6-a331302441d1', false, '{}');
INSERT INTO public.events VALUES (133, 4724369196099562689, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b30-756d-96e6-a331302441d1', false, '{}');
INSERT INTO public.events VALUES (134, 6212719258343749296, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b30-756d-96e6-a331302441d1', false, '{"tokenID":"01a2a873-7b32-7009-9dfb-9f3073b41e9c"}');
INSERT INTO public.events VALUES (135, 7645107735754780571, 'community.created', 2, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (136, 499083490968222725, 'member.joined', 1, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b30-756d-96e6-a331302441d1', false, '{"expiresAt":null,"membershipID":"01a2a873-7b33-7b9c-a69f-248ab29a55ec","roleID":"01a2a873-7b32-7f08-9cf8-08712d61a902","route":"CREATED"}');
INSERT INTO public.events VALUES (137, 5473267394815203369, 'community.created', 2, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b35-7cd8-9cf6-bfa05c5465d0', '01a2a873-7b35-7cd8-9cf6-bfa05c5465d0', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (138, 4520103282133840265, 'role.created', 4, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a873-7b32-7efc-950f-0eb3c6ac8277","name":"Startup","permissions":[],"position":21},"before":null,"roleID":"01a2a873-7b37-7b68-abec-1177f05c2908"}');
INSERT INTO public.events VALUES (139, 1262929563102772006, 'role.created', 4, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a873-7b32-7ef1-92b0-a0a824426658","name":"Investor","permissions":[],"position":15},"before":null,"roleID":"01a2a873-7b3a-7d10-81a5-5aecc92c3817"}');
INSERT INTO public.events VALUES (140, 3711602336619683425, 'domain.saved', 4, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"autoJoin":false,"domainID":"01a2a873-7b3c-77fc-8083-76321744fb3b","roleID":""}');
INSERT INTO public.events VALUES (141, 2217936120744575124, 'domain.verified', 4, 1894017600000000, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', true, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"domainID":"01a2a873-7b3c-77fc-8083-76321744fb3b","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (142, 1348029530646517801, 'community.created', 2, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (143, 9196446535520798395, 'domain.saved', 4, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"autoJoin":false,"domainID":"01a2a873-7b41-7b6d-9f5e-153075424fa7","roleID":"01a2a873-7b37-7b68-abec-1177f05c2908"}');
INSERT INTO public.events VALUES (144, 4538268511858523319, 'domain.verified', 4, 1894017600000000, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', true, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"domainID":"01a2a873-7b41-7b6d-9f5e-153075424fa7","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (145, 4691935879743360803, 'domain.saved', 4, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', NULL, false, '{"autoJoin":true,"domainID":"01a2a873-7b46-70bc-b40e-5c4bbb512c96","roleID":""}');
INSERT INTO public.events VALUES (146, 4946552115464297362, 'domain.verified', 4, 1894017600000000, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', true, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', NULL, false, '{"domainID":"01a2a873-7b46-70bc-b40e-5c4bbb512c96","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (147, 1815633649464435709, 'community.created', 2, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b4c-734d-9540-06cf7beecc8c', '01a2a873-7b4c-734d-9540-06cf7beecc8c', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (148, 9195878755299959436, 'domain.saved', 4, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"autoJoin":false,"domainID":"01a2a873-7b4d-7bf8-98a5-001ae7a6bcc1","roleID":"01a2a873-7b37-7b68-abec-1177f05c2908"}');
INSERT INTO public.events VALUES (149, 8846898378469669572, 'domain.verified', 4, 1894017600000000, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', true, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"domainID":"01a2a873-7b4d-7bf8-98a5-001ae7a6bcc1","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (150, 2774960403793692902, 'domain.saved', 4, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b4c-734d-9540-06cf7beecc8c', '01a2a873-7b4c-734d-9540-06cf7beecc8c', NULL, false, '{"autoJoin":true,"domainID":"01a2a873-7b53-766d-bb29-d80d405b0a56","roleID":""}');
INSERT INTO public.events VALUES (151, 7834176206036626136, 'domain.verified', 4, 1894017600000000, '01a2a873-7a2a-76c0-a0c1-0a3dea479b54', true, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b4c-734d-9540-06cf7beecc8c', '01a2a873-7b4c-734d-9540-06cf7beecc8c', NULL, false, '{"domainID":"01a2a873-7b53-766d-bb29-d80d405b0a56","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (152, 6186592104936521567, 'admission.changed', 4, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"fields":["list","combine","logic"]}');
INSERT INTO public.events VALUES (153, 35462887481853606, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b5d-787d-848c-bb727c151be7', false, '{}');
INSERT INTO public.events VALUES (154, 7355716184362644154, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b5d-787d-848c-bb727c151be7', false, '{}');
INSERT INTO public.events VALUES (155, 617600339780202518, 'member.joined', 1, 1894017600000000, NULL, false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b5d-787d-848c-bb727c151be7', false, '{"expiresAt":null,"membershipID":"01a2a873-7b5e-7611-9800-38968202bcdd","roleID":"01a2a873-7b32-7efc-950f-0eb3c6ac8277","route":"DOMAIN"}');
INSERT INTO public.events VALUES (156, 4458800045939508733, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b5d-787d-848c-bb727c151be7', false, '{"tokenID":"01a2a873-7b60-7b04-9574-90ad648d94e8"}');
INSERT INTO public.events VALUES (157, 5623632886219289831, 'member.joined', 1, 1894017600000000, '01a2a873-7b5d-787d-848c-bb727c151be7', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b5d-787d-848c-bb727c151be7', false, '{"expiresAt":null,"membershipID":"01a2a873-7b63-7ef9-a59a-b60798ac317b","roleID":"01a2a873-7b37-7b68-abec-1177f05c2908","route":"DOMAIN"}');
INSERT INTO public.events VALUES (158, 9220199015119381230, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b65-74d6-b7d5-8ad66258e75b', false, '{}');
INSERT INTO public.events VALUES (159, 8744328092830323641, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b65-74d6-b7d5-8ad66258e75b', false, '{}');
INSERT INTO public.events VALUES (160, 6477172654259978623, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a873-7b65-74d6-b7d5-8ad66258e75b', false, '{"tokenID":"01a2a873-7b67-75a4-a370-a84458df50b3"}');
INSERT INTO public.events VALUES (161, 5711032611225168139, 'link.created', 0, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, false, '{"expiresAt":null,"linkID":"01a2a873-7b68-7049-b0f4-1fe2be5eed03","maxUses":null,"roleID":"01a2a873-7b3a-7d10-81a5-5aecc92c3817"}');
INSERT INTO public.events VALUES (162, 3682710905390657276, 'member.joined', 1, 1894017600000000, '01a2a873-7b65-74d6-b7d5-8ad66258e75b', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', true, '{"expiresAt":null,"membershipID":"01a2a873-7b69-7007-ba33-c6ad8c53b5d6","roleID":"01a2a873-7b3a-7d10-81a5-5aecc92c3817","route":"INVITE"}');
INSERT INTO public.events VALUES (163, 7404219461469856425, 'link.used', 0, 1894017600000000, '01a2a873-7b65-74d6-b7d5-8ad66258e75b', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', true, '{"linkID":"01a2a873-7b68-7049-b0f4-1fe2be5eed03"}');
INSERT INTO public.events VALUES (164, 5823443674195143642, 'request.opened', 32, 1894017600000000, '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', true, '{"kind":"INVITATION","requestID":"01a2a873-7b6a-7e5f-bab0-c899bcc96641"}');
INSERT INTO public.events VALUES (165, 8342164878997845840, 'request.accepted', 32, 1894017600000000, '01a2a873-7b65-74d6-b7d5-8ad66258e75b', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', true, '{"kind":"INVITATION","requestID":"01a2a873-7b6a-7e5f-bab0-c899bcc96641"}');
INSERT INTO public.events VALUES (166, 9041265758587692049, 'member.joined', 1, 1894017600000000, '01a2a873-7b65-74d6-b7d5-8ad66258e75b', false, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', true, '{"expiresAt":null,"membershipID":"01a2a873-7b6d-787d-8200-0c3ef715cb6f","roleID":"01a2a873-7b32-7ef1-92b0-a0a824426658","route":"INVITATION"}');
INSERT INTO public.events VALUES (167, 7126881215520378224, 'user.created', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{}');
INSERT INTO public.events VALUES (168, 1527644181774935197, 'user.bot_added', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{}');
INSERT INTO public.events VALUES (169, 2478219813578123084, 'token.created', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{"tokenID":"01a2a873-7b71-7039-803d-e09505643727"}');
INSERT INTO public.events VALUES (170, 3454167800639992848, 'request.opened', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{"kind":"INVITATION","requestID":"01a2a873-7b72-7cd3-8d6f-b2832416a760"}');
INSERT INTO public.events VALUES (171, 6030850478030668120, 'request.accepted', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{"kind":"INVITATION","requestID":"01a2a873-7b72-7cd3-8d6f-b2832416a760"}');
INSERT INTO public.events VALUES (172, 301729079657176584, 'member.joined', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{"expiresAt":null,"membershipID":"01a2a873-7b74-71a4-af2e-18245096d4d0","roleID":"01a2a873-7a67-778e-becb-ef931b83407e","route":"INVITATION"}');
INSERT INTO public.events VALUES (173, 2919069486042475285, 'user.bot_told', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{}');
INSERT INTO public.events VALUES (174, 8104399711868771861, 'user.bot_rescheduled', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{}');
INSERT INTO public.events VALUES (175, 1897579867850582883, 'user.created', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{}');
INSERT INTO public.events VALUES (176, 5757445765070306965, 'user.bot_added', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '{}');
INSERT INTO public.events VALUES (177, 1679621823042455310, 'token.created', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{"tokenID":"01a2a873-7b7c-77a3-b4e9-6dc8bb77afbd"}');
INSERT INTO public.events VALUES (178, 4384621664377512840, 'request.opened', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{"kind":"INVITATION","requestID":"01a2a873-7b7e-7681-b54a-8ef9aef8fb06"}');
INSERT INTO public.events VALUES (179, 6265076482325134451, 'request.accepted', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{"kind":"INVITATION","requestID":"01a2a873-7b7e-7681-b54a-8ef9aef8fb06"}');
INSERT INTO public.events VALUES (180, 9022618301185070582, 'member.joined', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{"expiresAt":null,"membershipID":"01a2a873-7b7f-79ca-b203-e349d984e170","roleID":"01a2a873-7a67-778e-becb-ef931b83407e","route":"INVITATION"}');
INSERT INTO public.events VALUES (181, 2237774501783189055, 'user.bot_told', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{}');
INSERT INTO public.events VALUES (182, 8710201111541535490, 'bot.deactivated', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{"rule":"GUIDE_EMAILS"}');
INSERT INTO public.events VALUES (183, 4530525327231206994, 'user.bot_told', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{}');
INSERT INTO public.events VALUES (184, 581875697014997248, 'user.bot_rescheduled', 1, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{}');
INSERT INTO public.events VALUES (185, 4520851751859369424, 'post.created', 0, 1894017600000000, '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', false, '{"kind":"DISCUSSION","postID":"01a2a873-7b87-70a0-b5e1-b4296e39ca6c"}');
INSERT INTO public.events VALUES (186, 5471289845336427392, 'user.bot_told', 0, 1894017600000000, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, NULL, NULL, NULL, '01a2a873-7b70-7a58-a923-2f889d3b33c2', false, '{}');


INSERT INTO public.goose_db_version VALUES (1, 0, true, '2026-12-24 14:27:50.418037');
INSERT INTO public.goose_db_version VALUES (2, 1, true, '2026-12-24 14:27:50.427039');
INSERT INTO public.goose_db_version VALUES (3, 2, true, '2026-12-24 14:27:50.42791');
INSERT INTO public.goose_db_version VALUES (4, 3, true, '2026-12-24 14:27:50.499589');
INSERT INTO public.goose_db_version VALUES (5, 4, true, '2026-12-24 14:27:50.510351');
INSERT INTO public.goose_db_version VALUES (6, 5, true, '2026-12-24 14:27:50.540127');
INSERT INTO public.goose_db_version VALUES (7, 6, true, '2026-12-24 14:27:50.694866');
INSERT INTO public.goose_db_version VALUES (8, 7, true, '2026-12-24 14:27:50.720384');
INSERT INTO public.goose_db_version VALUES (9, 8, true, '2026-12-24 14:27:50.739502');


INSERT INTO public.invite_links VALUES ('01a2a873-7b05-7a86-9d48-a7d4ab2f239a', '01a2a873-7adf-7090-804b-74d97d41212a', 'e06b42de81b96e50d09f9b1723911b8916678a696f543d652e2de0523b7c0b5c', '01a2a873-7af9-7c64-b255-91032d323bc2', true, 1, 1, 7776000, NULL, '01a2a873-7ada-7c88-8bb0-2f54017d003e', false, 1894017600000000, NULL, NULL);
INSERT INTO public.invite_links VALUES ('01a2a873-7b2e-71ce-9f1a-3e2d67d05720', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'ff50c274d27f672c73ee0a7b6415809598cc70d49cbcc7f085a56896b925ff59', '01a2a873-7b16-7d2c-8bcc-da28416e9090', true, 1, 1, NULL, 'For your talks on robotics.', '01a2a873-7b0a-713d-bc72-b2bbd77408c3', false, 1894017600000000, NULL, NULL);
INSERT INTO public.invite_links VALUES ('01a2a873-7b68-7049-b0f4-1fe2be5eed03', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '4ee43f22a719be863acdc1ef69d35c135f98035346336dd02a9ecaf1b3b07b12', '01a2a873-7b3a-7d10-81a5-5aecc92c3817', true, NULL, 1, NULL, NULL, '01a2a873-7b30-756d-96e6-a331302441d1', false, 1894017600000000, NULL, NULL);


INSERT INTO public.link_templates VALUES ('01a2a873-7aff-7373-ab78-9f86dccc5db0', '01a2a873-7adf-7090-804b-74d97d41212a', 'Contractor, 90 days', '01a2a873-7af9-7c64-b255-91032d323bc2', 1, NULL, 7776000, NULL);


INSERT INTO public.link_uses VALUES ('01a2a873-7b08-7bf6-bb42-2a43300d4373', '01a2a873-7b05-7a86-9d48-a7d4ab2f239a', '01a2a873-7b00-7168-844e-cc1d210203e4', 1894017600000000);
INSERT INTO public.link_uses VALUES ('01a2a873-7b2f-74e0-b9ab-2c2affcfa37b', '01a2a873-7b2e-71ce-9f1a-3e2d67d05720', '01a2a873-7b2a-7182-b575-b3220baa29d1', 1894017600000000);
INSERT INTO public.link_uses VALUES ('01a2a873-7b69-73fd-995b-0e4da2afda42', '01a2a873-7b68-7049-b0f4-1fe2be5eed03', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', 1894017600000000);


INSERT INTO public.memberships VALUES ('01a2a873-7a33-7862-96bf-be1b93b90343', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7a3c-7bf4-88a4-4350b4ecc293', '01a2a873-7a02-7f0c-8f8c-0b7a32303935', '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', 'INVITATION', '', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7a46-7ab8-9b2a-0354cca8b16d', '01a2a873-7a0b-72b3-9c62-719a68473103', '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7a5a-7ab1-96ac-9cd2ab5e2427', '01a2a873-7a20-76e0-8c96-f37af4976e37', '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'INVITATION', '', '01a2a873-7a0b-72b3-9c62-719a68473103', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7a68-7614-a85b-cab704873c71', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7a7b-7548-b716-ba921b36339b', '01a2a873-7a12-7e69-9030-d222c179954a', '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7a95-78bf-a097-b9f5a23ec582', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', 'JOINED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7a9a-713e-b5bb-597a78887dba', '01a2a873-7a20-76e0-8c96-f37af4976e37', '01a2a873-7a78-7014-b386-87286e410993', NULL, '01a2a873-7a78-7014-b386-87286e410993', 'JOINED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7a9d-7b77-9cbd-a4a4e84cda65', '01a2a873-7a20-76e0-8c96-f37af4976e37', '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7aa8-7b97-8a4c-b8aa72478805', '01a2a873-7a12-7e69-9030-d222c179954a', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7aae-7b1d-9ea2-08409074f568', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'INVITATION', '', '01a2a873-7a12-7e69-9030-d222c179954a', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7ab4-7f18-8f55-2a67ad23e5a0', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'INVITATION', '', '01a2a873-7a12-7e69-9030-d222c179954a', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7ae0-7314-96ee-f4cddd2e990c', '01a2a873-7ada-7c88-8bb0-2f54017d003e', '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7af5-735d-a7ab-075674452428', '01a2a873-7af3-76c6-b274-9ffdc4d4ddc4', '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', 'DOMAIN', 'larch.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b08-7643-9bb6-b4c0ba4a8d20', '01a2a873-7b00-7168-844e-cc1d210203e4', '01a2a873-7adf-7090-804b-74d97d41212a', NULL, '01a2a873-7adf-7090-804b-74d97d41212a', 'INVITE', '01a2a873-7b05-7a86-9d48-a7d4ab2f239a', '01a2a873-7ada-7c88-8bb0-2f54017d003e', 'null', 1894017600000000, 1901793600000000, NULL, NULL, NULL, 1901793600000000, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b0d-72bd-9917-6529ff0040d1', '01a2a873-7b0a-713d-bc72-b2bbd77408c3', '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b2f-70d9-9ff4-db31a808ecb9', '01a2a873-7b2a-7182-b575-b3220baa29d1', '01a2a873-7b0c-7782-b0ea-0461018520f3', NULL, '01a2a873-7b0c-7782-b0ea-0461018520f3', 'INVITE', '01a2a873-7b2e-71ce-9f1a-3e2d67d05720', '01a2a873-7b0a-713d-bc72-b2bbd77408c3', 'null', 1894017600000000, NULL, 1904385600000000, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b33-7b9c-a69f-248ab29a55ec', '01a2a873-7b30-756d-96e6-a331302441d1', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b5e-7611-9800-38968202bcdd', '01a2a873-7b5d-787d-848c-bb727c151be7', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'DOMAIN', 'kelp.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b63-7ef9-a59a-b60798ac317b', '01a2a873-7b5d-787d-848c-bb727c151be7', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'DOMAIN', 'kelp.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b69-7007-ba33-c6ad8c53b5d6', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', NULL, '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'INVITE', '01a2a873-7b68-7049-b0f4-1fe2be5eed03', '01a2a873-7b30-756d-96e6-a331302441d1', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b6d-787d-8200-0c3ef715cb6f', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'INVITATION', '', '01a2a873-7b30-756d-96e6-a331302441d1', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b74-71a4-af2e-18245096d4d0', '01a2a873-7b70-7a58-a923-2f889d3b33c2', '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'INVITATION', '', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a873-7b7f-79ca-b203-e349d984e170', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'INVITATION', '', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 'null', 1894017600000000, NULL, NULL, 1, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);


INSERT INTO public.notifications VALUES ('01a2a873-7a39-7bf5-9012-76574b9a9de3', '01a2a873-7a02-7f0c-8f8c-0b7a32303935', 25, 'invitation.received', '', '01a2a873-7a31-7670-ad74-bbf93824a5f4', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', '01a2a873-7a39-71b2-9f31-76fbc3012f3a', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7a3e-7105-a93f-2e24b3bbe7df', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 26, 'invitation.accepted', '', '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a39-71b2-9f31-76fbc3012f3a', NULL, '', 'COMMUNITY_INVITE', '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7a54-7123-b11a-f80b018d4209', '01a2a873-7a20-76e0-8c96-f37af4976e37', 36, 'invitation.received', '', '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a0b-72b3-9c62-719a68473103', '01a2a873-7a53-79b6-8090-bb3a089e158b', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7a5b-7d10-aed8-a4f013cd3696', '01a2a873-7a0b-72b3-9c62-719a68473103', 38, 'invitation.accepted', '', '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a53-79b6-8090-bb3a089e158b', NULL, '', 'COMMUNITY_INVITE', '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7a63-7d5e-a5bf-14adbf6ab65a', '01a2a873-7a0b-72b3-9c62-719a68473103', 41, 'application.received', '', '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', '01a2a873-7a63-75da-b813-e5fce6d4d59f', NULL, '', 'GRANT', '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7a64-71a3-bada-e9bc43b46c5b', '01a2a873-7a20-76e0-8c96-f37af4976e37', 41, 'application.received', '', '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', '01a2a873-7a63-75da-b813-e5fce6d4d59f', NULL, '', 'GRANT', '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7aa5-759d-8937-5731ab8cdf54', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 61, 'invitation.received', '', '01a2a873-7a9c-76d1-8816-78f301d0895a', '01a2a873-7a20-76e0-8c96-f37af4976e37', '01a2a873-7aa4-78ff-bd2d-3e4c2c196848', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7aab-79e3-8ec4-138e8b4d755d', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 65, 'invitation.received', '', '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a12-7e69-9030-d222c179954a', '01a2a873-7aab-7590-a37f-19a0bd404adb', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7aaf-77ae-835c-9625e01e472b', '01a2a873-7a12-7e69-9030-d222c179954a', 66, 'invitation.accepted', '', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aab-7590-a37f-19a0bd404adb', NULL, '', 'COMMUNITY_INVITE', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7ab2-7ef4-b418-6c6f67279bb3', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 68, 'invitation.received', '', '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a12-7e69-9030-d222c179954a', '01a2a873-7ab2-7af4-a89a-36b85c206e56', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7ab6-718c-a7ee-9ea394b1e8f8', '01a2a873-7a12-7e69-9030-d222c179954a', 69, 'invitation.accepted', '', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7ab2-7af4-a89a-36b85c206e56', NULL, '', 'COMMUNITY_INVITE', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7ac7-7868-abf3-0a027e21f676', '01a2a873-7a12-7e69-9030-d222c179954a', 76, 'resource.offered', '', '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', '01a2a873-7ac6-7eb1-adbb-742cf7b4cfe9', NULL, 'Sensor firmware', 'UPDATE', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7acb-782e-ba09-adc768754aaf', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 78, 'post.update', '', '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a12-7e69-9030-d222c179954a', NULL, '01a2a873-7acb-70ce-9698-1b6b4e4d1fff', '', 'READ', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7ace-7a9b-a4b9-fbec8180f033', '01a2a873-7a12-7e69-9030-d222c179954a', 80, 'post.discussion', '', '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', NULL, '01a2a873-7ace-701e-8440-adac03c708b1', '', 'READ', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7b6b-74ff-9447-17d7c4eb074b', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', 164, 'invitation.received', '', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b30-756d-96e6-a331302441d1', '01a2a873-7b6a-7e5f-bab0-c899bcc96641', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a873-7b6e-7ab2-9779-a34d5cf96105', '01a2a873-7b30-756d-96e6-a331302441d1', 165, 'invitation.accepted', '', '01a2a873-7b40-7166-98fa-43798c7408be', NULL, '01a2a873-7b6a-7e5f-bab0-c899bcc96641', NULL, '', 'COMMUNITY_INVITE', '01a2a873-7b40-7166-98fa-43798c7408be', NULL, 1894017600000000, NULL);


INSERT INTO public.policies VALUES ('01a2a873-7ad5-7cb9-bafd-d7f751b05b2a', '01a2a873-7a78-7014-b386-87286e410993', '01a2a873-7a78-7014-b386-87286e410993', 'Oak Ltd borrows by day', '[{"effect":"ALLOW","actions":["borrow-tools"],"communityIDs":null,"condition":"now.getHours(\"Europe/London\") \u003e= 8 \u0026\u0026 now.getHours(\"Europe/London\") \u003c 20"}]', 'null', 'null', '["01a2a873-7a31-7670-ad74-bbf93824a5f4"]', '{}', '01a2a873-7a12-7e69-9030-d222c179954a', 1894017600000000, NULL);
INSERT INTO public.policies VALUES ('01a2a873-7afb-7e70-8ad8-7e25e8a87df6', '01a2a873-7aea-780f-bc84-c8b205d2ce7b', '01a2a873-7adf-7090-804b-74d97d41212a', 'Staff only', '[{"effect":"DENY","actions":["*"],"communityIDs":null,"condition":"user.external"}]', 'null', 'null', '["01a2a873-7adf-7090-804b-74d97d41212a","01a2a873-7aea-780f-bc84-c8b205d2ce7b"]', '{}', '01a2a873-7ada-7c88-8bb0-2f54017d003e', 1894017600000000, NULL);


INSERT INTO public.posts VALUES ('01a2a873-7acb-70ce-9698-1b6b4e4d1fff', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'UPDATE', 'This year''s samples are in the workspace. We meet at the weir on Saturday at nine.', '01a2a873-7a12-7e69-9030-d222c179954a', 1894017600000000);
INSERT INTO public.posts VALUES ('01a2a873-7ace-701e-8440-adac03c708b1', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'DISCUSSION', 'I can bring the van. Does anyone have spare waders?', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 1894017600000000);
INSERT INTO public.posts VALUES ('01a2a873-7b87-70a0-b5e1-b4296e39ca6c', '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'DISCUSSION', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', 1894017600000000);


INSERT INTO public.preferences VALUES ('01a2a873-7a67-715f-a7f6-d3ca058885fd', 'MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES', 'true');
INSERT INTO public.preferences VALUES ('01a2a873-7a67-715f-a7f6-d3ca058885fd', 'MEMBERSHIP_JOIN_FROM_ORGANIZATIONS', '["01a2a873-7a31-7670-ad74-bbf93824a5f4"]');
INSERT INTO public.preferences VALUES ('01a2a873-7a78-7014-b386-87286e410993', 'MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES', 'true');
INSERT INTO public.preferences VALUES ('01a2a873-7a78-7014-b386-87286e410993', 'MEMBERSHIP_JOIN_FROM_ANYONE', 'true');
INSERT INTO public.preferences VALUES ('01a2a873-7a78-7014-b386-87286e410993', 'VISIBILITY_ANONYMOUS_READ_ACCESS', 'true');
INSERT INTO public.preferences VALUES ('01a2a873-7a9c-76d1-8816-78f301d0895a', 'MEMBERSHIP_APPLICATIONS_ALLOWED', 'false');


INSERT INTO public.requests VALUES ('01a2a873-7a39-71b2-9f31-76fbc3012f3a', 'INVITATION', 'ACCEPTED', '01a2a873-7a31-7670-ad74-bbf93824a5f4', NULL, '01a2a873-7a31-7670-ad74-bbf93824a5f4', '01a2a873-7a02-7f0c-8f8c-0b7a32303935', NULL, '', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a32-702e-bc92-9332dec0c841', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7a53-79b6-8090-bb3a089e158b', 'INVITATION', 'ACCEPTED', '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a20-76e0-8c96-f37af4976e37', NULL, '', '01a2a873-7a0b-72b3-9c62-719a68473103', false, '01a2a873-7a41-75f7-8445-eee255d3d649', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7a63-75da-b813-e5fce6d4d59f', 'APPLICATION', 'OPEN', '01a2a873-7a41-7122-8d9d-6d4571deeb54', NULL, '01a2a873-7a41-7122-8d9d-6d4571deeb54', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', NULL, '', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, NULL, 'APPLICATION', '', NULL, '', '[{"question":"What would you like to work on?","text":"Sensors for the basin. I built the ones on the Elm river."}]', '', 1894017600000000, NULL, NULL, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7aa4-78ff-bd2d-3e4c2c196848', 'INVITATION', 'OPEN', '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, 'dee@elm.example', 'dee@elm.example', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a9c-7ba2-9271-6dd68ddbadd0', 'INVITATION', '', NULL, 'We meet on the first Thursday. Do come.', 'null', '', 1894017600000000, 1895227200000000, NULL, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7aa4-790c-8036-faf089413142', 'INVITATION', 'OPEN', '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, '01a2a873-7a9c-76d1-8816-78f301d0895a', NULL, 'noor@birch.example', 'noor@birch.example', '01a2a873-7a20-76e0-8c96-f37af4976e37', false, '01a2a873-7a9c-7ba2-9271-6dd68ddbadd0', 'INVITATION', '', NULL, 'We meet on the first Thursday. Do come.', 'null', '', 1894017600000000, 1895227200000000, NULL, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7aab-7590-a37f-19a0bd404adb', 'INVITATION', 'ACCEPTED', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', NULL, '', '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7aa8-732b-a473-a555a5842b29', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7ab2-7af4-a89a-36b85c206e56', 'INVITATION', 'ACCEPTED', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', NULL, '', '01a2a873-7a12-7e69-9030-d222c179954a', false, '01a2a873-7aa8-732b-a473-a555a5842b29', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7ac6-7eb1-adbb-742cf7b4cfe9', 'OFFERED_TO_COMMUNITY', 'OPEN', '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, '01a2a873-7aa8-7040-8bbe-89ff71f36861', NULL, NULL, '', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', false, NULL, '', '', NULL, '', 'null', '', 1894017600000000, NULL, NULL, '01a2a873-7ac5-7d0a-ad9e-612177192bb9');
INSERT INTO public.requests VALUES ('01a2a873-7b6a-7e5f-bab0-c899bcc96641', 'INVITATION', 'ACCEPTED', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b40-7166-98fa-43798c7408be', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', '01a2a873-7b65-74d6-b7d5-8ad66258e75b', NULL, '', '01a2a873-7b30-756d-96e6-a331302441d1', false, '01a2a873-7b32-7ef1-92b0-a0a824426658', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7b72-7cd3-8d6f-b2832416a760', 'INVITATION', 'ACCEPTED', '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b70-7a58-a923-2f889d3b33c2', NULL, '', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-778e-becb-ef931b83407e', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a873-7b7e-7681-b54a-8ef9aef8fb06', 'INVITATION', 'ACCEPTED', '01a2a873-7a67-715f-a7f6-d3ca058885fd', NULL, '01a2a873-7a67-715f-a7f6-d3ca058885fd', '01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', NULL, '', '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', false, '01a2a873-7a67-778e-becb-ef931b83407e', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);


INSERT INTO public.resource_grants VALUES ('01a2a873-7ac0-7c2b-90d9-8501926a45b7', '01a2a873-7a12-7e69-9030-d222c179954a', 'ADMIN');
INSERT INTO public.resource_grants VALUES ('01a2a873-7ac5-7d0a-ad9e-612177192bb9', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 'ADMIN');


INSERT INTO public.resources VALUES ('01a2a873-7ac0-7c2b-90d9-8501926a45b7', 'workspace', NULL, 'Elm river samples', 'elm river samples', '{}', 1894017600000000);
INSERT INTO public.resources VALUES ('01a2a873-7ac5-7d0a-ad9e-612177192bb9', 'repository', NULL, 'Sensor firmware', 'sensor firmware', '{}', 1894017600000000);


INSERT INTO public.river_job VALUES (1, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.95807+00', NULL, '2026-12-24 14:27:49+00', 1, '{"message": {"To": "ana@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ben Müller invited you to join Oak Ltd.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7a31-7670-ad74-bbf93824a5f4\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Ben Müller invited you to join Oak Ltd.\n\nSign in with this address to answer: http://127.0.0.1:38961/c/01a2a873-7a31-7670-ad74-bbf93824a5f4\n", "Subject": "Ben Müller invited you to join Oak Ltd.", "MessageID": "01a2a873-7a39-7caf-9023-4d1a9f752e73", "UnsubscribeURL": ""}, "request": "01a2a873-7a39-71b2-9f31-76fbc3012f3a"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (2, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.960175+00', NULL, '2026-12-24 14:27:49+00', 1, '{"message": {"To": "ben@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ana Pérez accepted your invitation to Oak Ltd.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7a31-7670-ad74-bbf93824a5f4\">Open in Kith</a></p>\n</body></html>\n", "Text": "Ana Pérez accepted your invitation to Oak Ltd.\n\nOpen in Kith: http://127.0.0.1:38961/c/01a2a873-7a31-7670-ad74-bbf93824a5f4\n", "Subject": "Ana Pérez accepted your invitation to Oak Ltd.", "MessageID": "01a2a873-7a3e-76ad-8748-87738dd4687a", "UnsubscribeURL": ""}, "request": "01a2a873-7a39-71b2-9f31-76fbc3012f3a"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (3, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.960865+00', NULL, '2026-12-24 14:27:49+00', 1, '{"message": {"To": "gus@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Hana Sato invited you to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7a41-7122-8d9d-6d4571deeb54\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Hana Sato invited you to join Harbour Lab.\n\nSign in with this address to answer: http://127.0.0.1:38961/c/01a2a873-7a41-7122-8d9d-6d4571deeb54\n", "Subject": "Hana Sato invited you to join Harbour Lab.", "MessageID": "01a2a873-7a54-7237-81f7-22afb1b39455", "UnsubscribeURL": ""}, "request": "01a2a873-7a53-79b6-8090-bb3a089e158b"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (4, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.961593+00', NULL, '2026-12-24 14:27:49+00', 1, '{"message": {"To": "hana@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist accepted your invitation to Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7a41-7122-8d9d-6d4571deeb54\">Open in Kith</a></p>\n</body></html>\n", "Text": "Gus Lindqvist accepted your invitation to Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:38961/c/01a2a873-7a41-7122-8d9d-6d4571deeb54\n", "Subject": "Gus Lindqvist accepted your invitation to Harbour Lab.", "MessageID": "01a2a873-7a5c-7368-9f78-60bdaa7faefa", "UnsubscribeURL": ""}, "request": "01a2a873-7a53-79b6-8090-bb3a089e158b"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (5, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.962316+00', NULL, '2026-12-24 14:27:49+00', 1, '{"message": {"To": "hana@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor asks to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7a41-7122-8d9d-6d4571deeb54/admin/requests\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor asks to join Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:38961/c/01a2a873-7a41-7122-8d9d-6d4571deeb54/admin/requests\n", "Subject": "Dee Okafor asks to join Harbour Lab.", "MessageID": "01a2a873-7a63-7dac-b423-815e865f3a5f", "UnsubscribeURL": ""}, "request": "01a2a873-7a63-75da-b813-e5fce6d4d59f"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (6, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.963145+00', NULL, '2026-12-24 14:27:49+00', 1, '{"message": {"To": "gus@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor asks to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7a41-7122-8d9d-6d4571deeb54/admin/requests\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor asks to join Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:38961/c/01a2a873-7a41-7122-8d9d-6d4571deeb54/admin/requests\n", "Subject": "Dee Okafor asks to join Harbour Lab.", "MessageID": "01a2a873-7a64-71ee-bdab-d9bbb2fb844a", "UnsubscribeURL": ""}, "request": "01a2a873-7a63-75da-b813-e5fce6d4d59f"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (7, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.963847+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "dee@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist invited you to join Founders&#39; Table.</p>\n<blockquote style=\"margin:0;padding-left:1em;border-left:3px solid #ccc\">\nWe meet on the first Thursday. Do come.<br>\n</blockquote>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7a9c-76d1-8816-78f301d0895a\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Gus Lindqvist invited you to join Founders'' Table.\n\n> We meet on the first Thursday. Do come.\n\nSign in with this address to answer: http://127.0.0.1:38961/c/01a2a873-7a9c-76d1-8816-78f301d0895a\n", "Subject": "Gus Lindqvist invited you to join Founders'' Table.", "MessageID": "01a2a873-7aa5-7658-ac89-72166353b357", "UnsubscribeURL": ""}, "request": "01a2a873-7aa4-78ff-bd2d-3e4c2c196848"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (8, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.964438+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "noor@birch.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist invited you to join Founders&#39; Table.</p>\n<blockquote style=\"margin:0;padding-left:1em;border-left:3px solid #ccc\">\nWe meet on the first Thursday. Do come.<br>\n</blockquote>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7a9c-76d1-8816-78f301d0895a\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Gus Lindqvist invited you to join Founders'' Table.\n\n> We meet on the first Thursday. Do come.\n\nSign in with this address to answer: http://127.0.0.1:38961/c/01a2a873-7a9c-76d1-8816-78f301d0895a\n", "Subject": "Gus Lindqvist invited you to join Founders'' Table.", "MessageID": "01a2a873-7aa5-76d3-9003-dc625d61e879", "UnsubscribeURL": ""}, "request": "01a2a873-7aa4-790c-8036-faf089413142"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (9, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.964893+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "dee@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Cy Lee invited you to join River Watchers.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Cy Lee invited you to join River Watchers.\n\nSign in with this address to answer: http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861\n", "Subject": "Cy Lee invited you to join River Watchers.", "MessageID": "01a2a873-7aab-7a27-b7fa-983be76d84c0", "UnsubscribeURL": ""}, "request": "01a2a873-7aab-7590-a37f-19a0bd404adb"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (10, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.965347+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor accepted your invitation to River Watchers.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor accepted your invitation to River Watchers.\n\nOpen in Kith: http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861\n", "Subject": "Dee Okafor accepted your invitation to River Watchers.", "MessageID": "01a2a873-7aaf-7b2e-aed4-06fa2211092f", "UnsubscribeURL": ""}, "request": "01a2a873-7aab-7590-a37f-19a0bd404adb"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (11, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.965936+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "ben@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Cy Lee invited you to join River Watchers.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Cy Lee invited you to join River Watchers.\n\nSign in with this address to answer: http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861\n", "Subject": "Cy Lee invited you to join River Watchers.", "MessageID": "01a2a873-7ab2-7f2b-9185-4f70a86563ff", "UnsubscribeURL": ""}, "request": "01a2a873-7ab2-7af4-a89a-36b85c206e56"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (12, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.966422+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ben Müller accepted your invitation to River Watchers.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861\">Open in Kith</a></p>\n</body></html>\n", "Text": "Ben Müller accepted your invitation to River Watchers.\n\nOpen in Kith: http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861\n", "Subject": "Ben Müller accepted your invitation to River Watchers.", "MessageID": "01a2a873-7ab6-7706-bb30-756f883fa0e5", "UnsubscribeURL": ""}, "request": "01a2a873-7ab2-7af4-a89a-36b85c206e56"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (13, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.966856+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor offers to share Sensor firmware with River Watchers.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861/resources\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor offers to share Sensor firmware with River Watchers.\n\nOpen in Kith: http://127.0.0.1:38961/c/01a2a873-7aa8-7040-8bbe-89ff71f36861/resources\n", "Subject": "Dee Okafor offers to share Sensor firmware with River Watchers.", "MessageID": "01a2a873-7ac7-78c6-89e8-5def843aafda", "UnsubscribeURL": ""}, "request": "01a2a873-7ac6-7eb1-adbb-742cf7b4cfe9"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (14, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.967299+00', NULL, '2026-12-24 14:27:50+00', 2, '{"notification": "01a2a873-7acb-782e-ba09-adc768754aaf"}', NULL, NULL, 'feed.topic_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (15, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.96771+00', NULL, '2026-12-24 14:27:50+00', 2, '{"notification": "01a2a873-7ace-7a9b-a4b9-fbec8180f033"}', NULL, NULL, 'feed.topic_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (16, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.968074+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "zed@acorn-fund.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Yara Haddad invited you to join Kelp Foods.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7b40-7166-98fa-43798c7408be\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Yara Haddad invited you to join Kelp Foods.\n\nSign in with this address to answer: http://127.0.0.1:38961/c/01a2a873-7b40-7166-98fa-43798c7408be\n", "Subject": "Yara Haddad invited you to join Kelp Foods.", "MessageID": "01a2a873-7b6b-7576-8cd1-e08e22619f90", "UnsubscribeURL": ""}, "request": "01a2a873-7b6a-7e5f-bab0-c899bcc96641"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (17, 'scheduled', 0, 200, NULL, '2026-12-24 14:27:50.968597+00', NULL, '2026-12-24 14:27:50+00', 1, '{"message": {"To": "yara@sprout.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Zed Mokoena accepted your invitation to Kelp Foods.</p>\n<p><a href=\"http://127.0.0.1:38961/c/01a2a873-7b40-7166-98fa-43798c7408be\">Open in Kith</a></p>\n</body></html>\n", "Text": "Zed Mokoena accepted your invitation to Kelp Foods.\n\nOpen in Kith: http://127.0.0.1:38961/c/01a2a873-7b40-7166-98fa-43798c7408be\n", "Subject": "Zed Mokoena accepted your invitation to Kelp Foods.", "MessageID": "01a2a873-7b6e-7b0e-871c-e510ec977806", "UnsubscribeURL": ""}, "request": "01a2a873-7b6a-7e5f-bab0-c899bcc96641"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);


INSERT INTO public.river_migration VALUES ('main', 1, '2026-12-24 14:27:50.746099+00');
INSERT INTO public.river_migration VALUES ('main', 2, '2026-12-24 14:27:50.748448+00');
INSERT INTO public.river_migration VALUES ('main', 3, '2026-12-24 14:27:50.756825+00');
INSERT INTO public.river_migration VALUES ('main', 4, '2026-12-24 14:27:50.75816+00');
INSERT INTO public.river_migration VALUES ('main', 5, '2026-12-24 14:27:50.761593+00');
INSERT INTO public.river_migration VALUES ('main', 6, '2026-12-24 14:27:50.790646+00');
INSERT INTO public.river_migration VALUES ('main', 7, '2026-12-24 14:27:50.793158+00');
INSERT INTO public.river_migration VALUES ('main', 8, '2026-12-24 14:27:50.805999+00');


INSERT INTO public.role_grants VALUES ('01a2a873-7a33-7862-96bf-be1b93b90343', '01a2a873-7a32-703d-a450-b778572b3f09', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a3c-7bf4-88a4-4350b4ecc293', '01a2a873-7a32-702e-bc92-9332dec0c841', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a46-7ab8-9b2a-0354cca8b16d', '01a2a873-7a41-75fc-a1b7-7a0e4aee1e28', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a5a-7ab1-96ac-9cd2ab5e2427', '01a2a873-7a41-75f7-8445-eee255d3d649', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a68-7614-a85b-cab704873c71', '01a2a873-7a67-77e9-a7b6-9e2716440aa5', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a7b-7548-b716-ba921b36339b', '01a2a873-7a7a-76a7-bc3b-dc7aa727af21', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a95-78bf-a097-b9f5a23ec582', '01a2a873-7a7a-7654-8944-4f24262cccda', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a95-78bf-a097-b9f5a23ec582', '01a2a873-7ad1-719d-979a-c41e1a83510a', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a9a-713e-b5bb-597a78887dba', '01a2a873-7a7a-7654-8944-4f24262cccda', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7a9d-7b77-9cbd-a4a4e84cda65', '01a2a873-7a9c-7bb2-944e-0dc36f2baf5f', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7aa8-7b97-8a4c-b8aa72478805', '01a2a873-7aa8-7337-aa8b-961e755476fd', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7aae-7b1d-9ea2-08409074f568', '01a2a873-7aa8-732b-a473-a555a5842b29', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7ab4-7f18-8f55-2a67ad23e5a0', '01a2a873-7aa8-732b-a473-a555a5842b29', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7ae0-7314-96ee-f4cddd2e990c', '01a2a873-7adf-75fe-bd92-c4e8c8a4e8f5', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7af5-735d-a7ab-075674452428', '01a2a873-7adf-75ef-8d34-e22355459c2f', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b08-7643-9bb6-b4c0ba4a8d20', '01a2a873-7af9-7c64-b255-91032d323bc2', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b0d-72bd-9917-6529ff0040d1', '01a2a873-7b0c-79ed-9de5-d4cb2fc6c70d', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b2f-70d9-9ff4-db31a808ecb9', '01a2a873-7b16-7d2c-8bcc-da28416e9090', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b33-7b9c-a69f-248ab29a55ec', '01a2a873-7b32-7f08-9cf8-08712d61a902', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b5e-7611-9800-38968202bcdd', '01a2a873-7b32-7efc-950f-0eb3c6ac8277', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b63-7ef9-a59a-b60798ac317b', '01a2a873-7b37-7b68-abec-1177f05c2908', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b69-7007-ba33-c6ad8c53b5d6', '01a2a873-7b3a-7d10-81a5-5aecc92c3817', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b6d-787d-8200-0c3ef715cb6f', '01a2a873-7b32-7ef1-92b0-a0a824426658', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b74-71a4-af2e-18245096d4d0', '01a2a873-7a67-778e-becb-ef931b83407e', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a873-7b7f-79ca-b203-e349d984e170', '01a2a873-7a67-778e-becb-ef931b83407e', 1894017600000000, NULL, NULL);


INSERT INTO public.roles VALUES ('01a2a873-7a32-7021-99ec-6414715c0a32', '01a2a873-7a31-7670-ad74-bbf93824a5f4', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a32-702e-bc92-9332dec0c841', '01a2a873-7a31-7670-ad74-bbf93824a5f4', 'Member', 'member', 20, false, '', '01a2a873-7a32-7021-99ec-6414715c0a32', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a32-7032-81d4-a7ac665ed33e', '01a2a873-7a31-7670-ad74-bbf93824a5f4', 'Moderator', 'moderator', 60, false, '', '01a2a873-7a32-702e-bc92-9332dec0c841', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a32-7039-b19f-80da769bbca0', '01a2a873-7a31-7670-ad74-bbf93824a5f4', 'Admin', 'admin', 80, false, '', '01a2a873-7a32-7032-81d4-a7ac665ed33e', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a32-703d-a450-b778572b3f09', '01a2a873-7a31-7670-ad74-bbf93824a5f4', 'Owner', 'owner', 100, false, '', '01a2a873-7a32-7039-b19f-80da769bbca0', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a41-75e9-8932-14d328eb6579', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a41-75f4-ab6c-b45c73b2c4b1', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'Member', 'member', 20, false, '', '01a2a873-7a41-75e9-8932-14d328eb6579', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a41-75f7-8445-eee255d3d649', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'Moderator', 'moderator', 60, false, '', '01a2a873-7a41-75f4-ab6c-b45c73b2c4b1', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a41-75fa-abae-b9d46bd8ac22', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'Admin', 'admin', 80, false, '', '01a2a873-7a41-75f7-8445-eee255d3d649', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a41-75fc-a1b7-7a0e4aee1e28', '01a2a873-7a41-7122-8d9d-6d4571deeb54', 'Owner', 'owner', 100, false, '', '01a2a873-7a41-75fa-abae-b9d46bd8ac22', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a67-7785-bd13-31f5d5a82d07', '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a67-778e-becb-ef931b83407e', '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'Member', 'member', 20, false, '', '01a2a873-7a67-7785-bd13-31f5d5a82d07', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a67-77e1-b453-4486da578aed', '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'Moderator', 'moderator', 60, false, '', '01a2a873-7a67-778e-becb-ef931b83407e', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a67-77e5-ab3e-665ad561a40e', '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'Admin', 'admin', 80, false, '', '01a2a873-7a67-77e1-b453-4486da578aed', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a67-77e9-a7b6-9e2716440aa5', '01a2a873-7a67-715f-a7f6-d3ca058885fd', 'Owner', 'owner', 100, false, '', '01a2a873-7a67-77e5-ab3e-665ad561a40e', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a7a-7641-bfb7-f6f3b6c88801', '01a2a873-7a78-7014-b386-87286e410993', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a7a-7654-8944-4f24262cccda', '01a2a873-7a78-7014-b386-87286e410993', 'Member', 'member', 20, false, '', '01a2a873-7a7a-7641-bfb7-f6f3b6c88801', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a7a-7692-91b2-c1768b56bcf8', '01a2a873-7a78-7014-b386-87286e410993', 'Moderator', 'moderator', 60, false, '', '01a2a873-7a7a-7654-8944-4f24262cccda', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a7a-76a3-8ac9-e148f51234e4', '01a2a873-7a78-7014-b386-87286e410993', 'Admin', 'admin', 80, false, '', '01a2a873-7a7a-7692-91b2-c1768b56bcf8', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a7a-76a7-bc3b-dc7aa727af21', '01a2a873-7a78-7014-b386-87286e410993', 'Owner', 'owner', 100, false, '', '01a2a873-7a7a-76a3-8ac9-e148f51234e4', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a9c-7b96-8d6e-ba963ac70f33', '01a2a873-7a9c-76d1-8816-78f301d0895a', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a9c-7ba2-9271-6dd68ddbadd0', '01a2a873-7a9c-76d1-8816-78f301d0895a', 'Member', 'member', 20, false, '', '01a2a873-7a9c-7b96-8d6e-ba963ac70f33', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a9c-7ba7-87c3-4738db70d716', '01a2a873-7a9c-76d1-8816-78f301d0895a', 'Moderator', 'moderator', 60, false, '', '01a2a873-7a9c-7ba2-9271-6dd68ddbadd0', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a9c-7bad-8653-799f28574caa', '01a2a873-7a9c-76d1-8816-78f301d0895a', 'Admin', 'admin', 80, false, '', '01a2a873-7a9c-7ba7-87c3-4738db70d716', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7a9c-7bb2-944e-0dc36f2baf5f', '01a2a873-7a9c-76d1-8816-78f301d0895a', 'Owner', 'owner', 100, false, '', '01a2a873-7a9c-7bad-8653-799f28574caa', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7aa8-7322-924a-0b4984815319', '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7aa8-732b-a473-a555a5842b29', '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'Member', 'member', 20, false, '', '01a2a873-7aa8-7322-924a-0b4984815319', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7aa8-7330-8963-e30753a8f939', '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'Moderator', 'moderator', 60, false, '', '01a2a873-7aa8-732b-a473-a555a5842b29', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7aa8-7333-8756-10075a441e5c', '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'Admin', 'admin', 80, false, '', '01a2a873-7aa8-7330-8963-e30753a8f939', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7aa8-7337-aa8b-961e755476fd', '01a2a873-7aa8-7040-8bbe-89ff71f36861', 'Owner', 'owner', 100, false, '', '01a2a873-7aa8-7333-8756-10075a441e5c', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7ad1-719d-979a-c41e1a83510a', '01a2a873-7a78-7014-b386-87286e410993', 'Toolkeeper', 'toolkeeper', 30, true, '#b45309', '01a2a873-7a7a-7654-8944-4f24262cccda', '[{"effect":"ALLOW","actions":["borrow-tools","lend-tools"],"communityIDs":null},{"effect":"ALLOW","actions":["MANAGE_MESSAGES"],"communityIDs":["01a2a873-7a92-7347-ae7c-c9f932ba2c89"]}]', '01a2a873-7a12-7e69-9030-d222c179954a', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7adf-75e5-b19f-56dd92c935da', '01a2a873-7adf-7090-804b-74d97d41212a', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7adf-75ef-8d34-e22355459c2f', '01a2a873-7adf-7090-804b-74d97d41212a', 'Member', 'member', 20, false, '', '01a2a873-7adf-75e5-b19f-56dd92c935da', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7adf-75f7-8bab-bdc8dc934e1a', '01a2a873-7adf-7090-804b-74d97d41212a', 'Moderator', 'moderator', 60, false, '', '01a2a873-7adf-75ef-8d34-e22355459c2f', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7adf-75fa-ba69-1f63f7740196', '01a2a873-7adf-7090-804b-74d97d41212a', 'Admin', 'admin', 80, false, '', '01a2a873-7adf-75f7-8bab-bdc8dc934e1a', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7adf-75fe-bd92-c4e8c8a4e8f5', '01a2a873-7adf-7090-804b-74d97d41212a', 'Owner', 'owner', 100, false, '', '01a2a873-7adf-75fa-ba69-1f63f7740196', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7af9-7c64-b255-91032d323bc2', '01a2a873-7adf-7090-804b-74d97d41212a', 'Contractor', 'contractor', 15, true, '', '01a2a873-7adf-75e5-b19f-56dd92c935da', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a873-7ae3-7dfb-9255-b2503ca8c11f","01a2a873-7ae9-729c-a398-34006601bf54"]}]', '01a2a873-7ada-7c88-8bb0-2f54017d003e', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b0c-79dc-bc97-4b8dcc0952e7', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b0c-79e4-8421-a59f23c296c3', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'Member', 'member', 20, false, '', '01a2a873-7b0c-79dc-bc97-4b8dcc0952e7', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b0c-79e8-bca3-b84d62e79545', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'Moderator', 'moderator', 60, false, '', '01a2a873-7b0c-79e4-8421-a59f23c296c3', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b0c-79eb-854d-c99cbc964cb7', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'Admin', 'admin', 80, false, '', '01a2a873-7b0c-79e8-bca3-b84d62e79545', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b0c-79ed-9de5-d4cb2fc6c70d', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'Owner', 'owner', 100, false, '', '01a2a873-7b0c-79eb-854d-c99cbc964cb7', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b13-71c6-9df9-e7e7cc78f66d', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'Student', 'student', 21, true, '', '01a2a873-7b0c-79e4-8421-a59f23c296c3', '[]', '01a2a873-7b0a-713d-bc72-b2bbd77408c3', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b14-7984-8302-b0bf302f535a', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'Faculty', 'faculty', 40, true, '', '01a2a873-7b0c-79e4-8421-a59f23c296c3', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a873-7b12-7277-966a-eaa7e8d5b331"]}]', '01a2a873-7b0a-713d-bc72-b2bbd77408c3', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b16-7d2c-8bcc-da28416e9090', '01a2a873-7b0c-7782-b0ea-0461018520f3', 'Speaker', 'speaker', 15, true, '', '01a2a873-7b0c-79dc-bc97-4b8dcc0952e7', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a873-7b0e-7c3e-9f56-4df1859cf085","01a2a873-7b11-7091-a256-fcdcc04832d5"]}]', '01a2a873-7b0a-713d-bc72-b2bbd77408c3', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b32-7ef1-92b0-a0a824426658', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b32-7efc-950f-0eb3c6ac8277', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'Member', 'member', 20, false, '', '01a2a873-7b32-7ef1-92b0-a0a824426658', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b32-7f01-9355-1cfd6cea765c', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'Moderator', 'moderator', 60, false, '', '01a2a873-7b32-7efc-950f-0eb3c6ac8277', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b32-7f05-843e-3fd85ef2ffff', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'Admin', 'admin', 80, false, '', '01a2a873-7b32-7f01-9355-1cfd6cea765c', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b32-7f08-9cf8-08712d61a902', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'Owner', 'owner', 100, false, '', '01a2a873-7b32-7f05-843e-3fd85ef2ffff', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b37-7b68-abec-1177f05c2908', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'Startup', 'startup', 21, true, '', '01a2a873-7b32-7efc-950f-0eb3c6ac8277', '[]', '01a2a873-7b30-756d-96e6-a331302441d1', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a873-7b3a-7d10-81a5-5aecc92c3817', '01a2a873-7b32-7bc6-a5ca-c4dc2ec2361c', 'Investor', 'investor', 15, true, '', '01a2a873-7b32-7ef1-92b0-a0a824426658', '[]', '01a2a873-7b30-756d-96e6-a331302441d1', 1894017600000000, 1894017600000000);


INSERT INTO public.topic_choices VALUES ('01a2a873-7abe-7eae-8bed-27923f0a17a7', '01a2a873-7aae-7b1d-9ea2-08409074f568', '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 'UPDATES', true, 71, 'FOEYWUJSGS2M5WG2DKMBXTHIAR');
INSERT INTO public.topic_choices VALUES ('01a2a873-7ac0-7064-b34a-fb886d233e08', '01a2a873-7aa8-7b97-8a4c-b8aa72478805', '01a2a873-7aa8-7040-8bbe-89ff71f36861', '01a2a873-7a12-7e69-9030-d222c179954a', 'DISCUSSIONS', true, 72, 'AXV466EYYCNXSTCUNTQOMMULHX');


INSERT INTO public.users VALUES ('01a2a873-7a02-7f0c-8f8c-0b7a32303935', 'ana', 'Ana Pérez', 'ana pérez
ana', 'ana@oak.example', 'ana@oak.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7a0b-72b3-9c62-719a68473103', 'hana', 'Hana Sato', 'hana sato
hana', 'hana@harbour.example', 'hana@harbour.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 'ben', 'Ben Müller', 'ben müller
ben', 'ben@oak.example', 'ben@oak.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7a12-7e69-9030-d222c179954a', 'cy', 'Cy Lee', 'cy lee
cy', 'cy@elm.example', 'cy@elm.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7a17-7edc-9f5e-8cc2f0da15ff', 'dee', 'Dee Okafor', 'dee okafor
dee', 'dee@elm.example', 'dee@elm.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7a20-76e0-8c96-f37af4976e37', 'gus', 'Gus Lindqvist', 'gus lindqvist
gus', 'gus@harbour.example', 'gus@harbour.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7a2a-76c0-a0c1-0a3dea479b54', 'pat', 'Pat O''Neil', 'pat o''neil
pat', 'pat@kith.example', 'pat@kith.example', '', NULL, true, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7ada-7c88-8bb0-2f54017d003e', 'ines', 'Ines Duarte', 'ines duarte
ines', 'ines@larch.example', 'ines@larch.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7af3-76c6-b274-9ffdc4d4ddc4', 'sol', 'Sol Virtanen', 'sol virtanen
sol', 'sol@larch.example', 'sol@larch.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b00-7168-844e-cc1d210203e4', 'kit', 'Kit Moreau', 'kit moreau
kit', 'kit@freelance.example', 'kit@freelance.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b0a-713d-bc72-b2bbd77408c3', 'vik', 'Vik Rao', 'vik rao
vik', 'prof.rao@rowan.example', 'prof.rao@rowan.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b28-7058-b4a3-4c4e1e6d2e24', 'uma', 'Uma Kowalski', 'uma kowalski
uma', 'uma@cs.rowan.example', 'uma@cs.rowan.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b2a-7182-b575-b3220baa29d1', 'wen', 'Wen Zhou', 'wen zhou
wen', 'wen@robots.example', 'wen@robots.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b30-756d-96e6-a331302441d1', 'yara', 'Yara Haddad', 'yara haddad
yara', 'yara@sprout.example', 'yara@sprout.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b5d-787d-848c-bb727c151be7', 'tom', 'Tom Iversen', 'tom iversen
tom', 'tom@kelp.example', 'tom@kelp.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b65-74d6-b7d5-8ad66258e75b', 'zed', 'Zed Mokoena', 'zed mokoena
zed', 'zed@acorn-fund.example', 'zed@acorn-fund.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b70-7a58-a923-2f889d3b33c2', 'sawyer', 'Sawyer', 'sawyer
sawyer', NULL, '', '', NULL, false, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a873-7b7c-74a4-a2e1-4f2902f7d16f', 'sapling', 'Sapling (in trial)', 'sapling (in trial)
sapling', NULL, '', '', NULL, false, '01a2a873-7a0e-7cf8-a36e-d5d4df54a275', 1894017600000000, NULL);


SELECT pg_catalog.setval('public.goose_db_version_id_seq', 9, true);


SELECT pg_catalog.setval('public.river_job_id_seq', 17, true);


SELECT pg_catalog.setval('public.river_notification_id_seq', 1, false);


ALTER TABLE ONLY public.acceptances
    ADD CONSTRAINT acceptances_pkey PRIMARY KEY (contributor_id, rules_id);


ALTER TABLE ONLY public.access_tokens
    ADD CONSTRAINT access_tokens_hash_key UNIQUE (hash);


ALTER TABLE ONLY public.access_tokens
    ADD CONSTRAINT access_tokens_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.admissions
    ADD CONSTRAINT admissions_pkey PRIMARY KEY (community_id);


ALTER TABLE ONLY public.attachments
    ADD CONSTRAINT attachments_pkey PRIMARY KEY (community_id, resource_id);


ALTER TABLE ONLY public.bans
    ADD CONSTRAINT bans_contributor_id_community_id_key UNIQUE (contributor_id, community_id);


ALTER TABLE ONLY public.bans
    ADD CONSTRAINT bans_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.bot_events
    ADD CONSTRAINT bot_events_pkey PRIMARY KEY (seq);


ALTER TABLE ONLY public.bot_missed_posts
    ADD CONSTRAINT bot_missed_posts_pkey PRIMARY KEY (bot_id, post_id);


ALTER TABLE ONLY public.bot_rooms
    ADD CONSTRAINT bot_rooms_bot_id_community_id_key UNIQUE (bot_id, community_id);


ALTER TABLE ONLY public.bot_rooms
    ADD CONSTRAINT bot_rooms_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.bot_witnesses
    ADD CONSTRAINT bot_witnesses_pkey PRIMARY KEY (room_id, contributor_id);


ALTER TABLE ONLY public.bots
    ADD CONSTRAINT bots_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.communities
    ADD CONSTRAINT communities_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.community_rules
    ADD CONSTRAINT community_rules_community_id_version_key UNIQUE (community_id, version);


ALTER TABLE ONLY public.community_rules
    ADD CONSTRAINT community_rules_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.contributors
    ADD CONSTRAINT contributors_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.counter
    ADD CONSTRAINT counter_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.departures
    ADD CONSTRAINT departures_pkey PRIMARY KEY (contributor_id, community_id);


ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_community_id_name_key UNIQUE (community_id, name);


ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (seq);


ALTER TABLE ONLY public.fan_outs
    ADD CONSTRAINT fan_outs_pkey PRIMARY KEY (event_seq);


ALTER TABLE ONLY public.goose_db_version
    ADD CONSTRAINT goose_db_version_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.invite_links
    ADD CONSTRAINT invite_links_hash_key UNIQUE (hash);


ALTER TABLE ONLY public.invite_links
    ADD CONSTRAINT invite_links_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.link_templates
    ADD CONSTRAINT link_templates_community_id_name_key UNIQUE (community_id, name);


ALTER TABLE ONLY public.link_templates
    ADD CONSTRAINT link_templates_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.link_uses
    ADD CONSTRAINT link_uses_link_id_user_id_key UNIQUE (link_id, user_id);


ALTER TABLE ONLY public.link_uses
    ADD CONSTRAINT link_uses_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.listings
    ADD CONSTRAINT listings_pkey PRIMARY KEY (community_id, address);


ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_contributor_id_community_id_key UNIQUE (contributor_id, community_id);


ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.policies
    ADD CONSTRAINT policies_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.preferences
    ADD CONSTRAINT preferences_pkey PRIMARY KEY (hub_id, type);


ALTER TABLE ONLY public.provider_accounts
    ADD CONSTRAINT provider_accounts_pkey PRIMARY KEY (issuer, subject_hash);


ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.resource_grants
    ADD CONSTRAINT resource_grants_pkey PRIMARY KEY (resource_id, user_id);


ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.resources
    ADD CONSTRAINT resources_type_external_ref_key UNIQUE (type, external_ref);


ALTER TABLE ONLY public.river_job
    ADD CONSTRAINT river_job_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.river_leader
    ADD CONSTRAINT river_leader_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.river_migration
    ADD CONSTRAINT river_migration_pkey1 PRIMARY KEY (line, version);


ALTER TABLE ONLY public.river_notification
    ADD CONSTRAINT river_notification_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.river_queue
    ADD CONSTRAINT river_queue_pkey PRIMARY KEY (name);


ALTER TABLE ONLY public.role_grants
    ADD CONSTRAINT role_grants_pkey PRIMARY KEY (membership_id, role_id);


ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_root_id_name_key_key UNIQUE (root_id, name_key);


ALTER TABLE ONLY public.sign_in_links
    ADD CONSTRAINT sign_in_links_hash_key UNIQUE (hash);


ALTER TABLE ONLY public.sign_in_links
    ADD CONSTRAINT sign_in_links_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.topic_choices
    ADD CONSTRAINT topic_choices_membership_id_topic_key UNIQUE (membership_id, topic);


ALTER TABLE ONLY public.topic_choices
    ADD CONSTRAINT topic_choices_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_address_key UNIQUE (address);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_external_ref_key UNIQUE (external_ref);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_name_id_key UNIQUE (name_id);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_pkey PRIMARY KEY (id);


ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);


CREATE INDEX acceptances_of_rules ON public.acceptances USING btree (rules_id, contributor_id);


CREATE INDEX access_tokens_of_user ON public.access_tokens USING btree (user_id, id);


CREATE INDEX admissions_enrolling ON public.admissions USING btree (enrol_after) WHERE (enrol_after IS NOT NULL);


CREATE INDEX admissions_of_root ON public.admissions USING btree (root_id);


CREATE INDEX admissions_rescheduling ON public.admissions USING btree (reschedule_after) WHERE (reschedule_after IS NOT NULL);


CREATE INDEX attachments_of_resource ON public.attachments USING btree (resource_id, community_id);


CREATE INDEX attachments_of_root ON public.attachments USING btree (root_id, resource_id);


CREATE INDEX bans_of_community ON public.bans USING btree (community_id, id);


CREATE INDEX bot_events_by_age ON public.bot_events USING btree (at);


CREATE INDEX bot_events_of_bot ON public.bot_events USING btree (bot_id, seq);


CREATE INDEX bot_missed_posts_of_post ON public.bot_missed_posts USING btree (post_id);


CREATE INDEX bot_rooms_of_community ON public.bot_rooms USING btree (community_id);


CREATE INDEX bot_rooms_of_root ON public.bot_rooms USING btree (root_id);


CREATE INDEX bot_witnesses_by_end ON public.bot_witnesses USING btree (room_id, rule, ends_at, contributor_id);


CREATE UNIQUE INDEX communities_child_name ON public.communities USING btree (parent_id, name_id);


CREATE INDEX communities_of_kind ON public.communities USING btree (kind, id);


CREATE INDEX communities_of_root ON public.communities USING btree (root_id, id);


CREATE UNIQUE INDEX communities_root_name ON public.communities USING btree (kind, name_id) WHERE (parent_id IS NULL);


CREATE INDEX departures_of_community ON public.departures USING btree (community_id);


CREATE INDEX domains_due ON public.domains USING btree (check_due_at) WHERE (check_due_at IS NOT NULL);


CREATE INDEX domains_of_name ON public.domains USING btree (name);


CREATE INDEX domains_of_role ON public.domains USING btree (role_id) WHERE (role_id IS NOT NULL);


CREATE INDEX events_of_branch ON public.events USING btree (branch_id, seq) WHERE (branch_id IS NOT NULL);


CREATE INDEX events_of_root ON public.events USING btree (root_id, seq) WHERE (root_id IS NOT NULL);


CREATE INDEX invite_links_of_community ON public.invite_links USING btree (community_id, id);


CREATE INDEX invite_links_of_role ON public.invite_links USING btree (role_id) WHERE (role_id IS NOT NULL);


CREATE INDEX link_templates_of_role ON public.link_templates USING btree (role_id) WHERE (role_id IS NOT NULL);


CREATE INDEX link_uses_of_link ON public.link_uses USING btree (link_id, id);


CREATE INDEX listings_of_address ON public.listings USING btree (address);


CREATE INDEX memberships_expiring ON public.memberships USING btree (expires_at) WHERE (expires_at IS NOT NULL);


CREATE INDEX memberships_of_community ON public.memberships USING btree (community_id, id);


CREATE INDEX memberships_of_root ON public.memberships USING btree (root_id, contributor_id);


CREATE INDEX memberships_unnoted_restriction ON public.memberships USING btree (restricted_at) WHERE (restricted_at <> COALESCE(noted_restriction, (0)::bigint));


CREATE INDEX memberships_unnoted_review ON public.memberships USING btree (review_at) WHERE (review_at <> COALESCE(noted_review, (0)::bigint));


CREATE INDEX memberships_unwarned_expiry ON public.memberships USING btree (expires_at) WHERE (expires_at <> COALESCE(warned_expiry, (0)::bigint));


CREATE INDEX memberships_unwarned_restriction ON public.memberships USING btree (restricted_at) WHERE (restricted_at <> COALESCE(warned_restriction, (0)::bigint));


CREATE INDEX notifications_by_age ON public.notifications USING btree (created_at);


CREATE INDEX notifications_of_community ON public.notifications USING btree (community_id);


CREATE INDEX notifications_of_event ON public.notifications USING btree (event_seq, user_id);


CREATE INDEX notifications_of_post ON public.notifications USING btree (post_id) WHERE (post_id IS NOT NULL);


CREATE INDEX notifications_of_request ON public.notifications USING btree (request_id) WHERE (request_id IS NOT NULL);


CREATE INDEX notifications_of_user ON public.notifications USING btree (user_id, id);


CREATE INDEX policies_expiring ON public.policies USING btree (expires_at) WHERE (expires_at IS NOT NULL);


CREATE INDEX policies_of_community ON public.policies USING btree (community_id, id);


CREATE INDEX policies_of_root ON public.policies USING btree (root_id, id);


CREATE INDEX posts_of_community ON public.posts USING btree (community_id, id);


CREATE UNIQUE INDEX provider_accounts_of_user ON public.provider_accounts USING btree (user_id, issuer);


CREATE INDEX requests_expiring ON public.requests USING btree (expires_at) WHERE (state = 'OPEN'::text);


CREATE INDEX requests_for_resources_of_root ON public.requests USING btree (root_id, state) WHERE (resource_id IS NOT NULL);


CREATE INDEX requests_for_resources_of_sender ON public.requests USING btree (sender_id) WHERE (resource_id IS NOT NULL);


CREATE INDEX requests_of_address ON public.requests USING btree (address) WHERE (address IS NOT NULL);


CREATE INDEX requests_of_community ON public.requests USING btree (community_id, kind, id);


CREATE INDEX requests_of_contributor ON public.requests USING btree (contributor_id, id);


CREATE INDEX requests_of_resource ON public.requests USING btree (resource_id, id) WHERE (resource_id IS NOT NULL);


CREATE INDEX requests_of_role ON public.requests USING btree (role_id) WHERE (role_id IS NOT NULL);


CREATE UNIQUE INDEX requests_open_of_address ON public.requests USING btree (address, community_id) WHERE (state = 'OPEN'::text);


CREATE UNIQUE INDEX requests_open_of_contributor ON public.requests USING btree (contributor_id, community_id) WHERE (state = 'OPEN'::text);


CREATE UNIQUE INDEX requests_open_of_resource ON public.requests USING btree (resource_id, community_id) WHERE ((state = 'OPEN'::text) AND (resource_id IS NOT NULL));


CREATE INDEX requests_open_of_sender ON public.requests USING btree (sender_id) WHERE (state = 'OPEN'::text);


CREATE INDEX resource_grants_of_user ON public.resource_grants USING btree (user_id, resource_id);


CREATE INDEX river_job_args_index ON public.river_job USING gin (args);


CREATE INDEX river_job_kind ON public.river_job USING btree (kind);


CREATE INDEX river_job_metadata_index ON public.river_job USING gin (metadata);


CREATE INDEX river_job_prioritized_fetching_index ON public.river_job USING btree (state, queue, priority, scheduled_at, id);


CREATE INDEX river_job_state_and_finalized_at_index ON public.river_job USING btree (state, finalized_at) WHERE (finalized_at IS NOT NULL);


CREATE UNIQUE INDEX river_job_unique_idx ON public.river_job USING btree (unique_key) WHERE ((unique_key IS NOT NULL) AND (unique_states IS NOT NULL) AND public.river_job_state_in_bitmask(unique_states, state));


CREATE INDEX river_notification_created_at_idx ON public.river_notification USING btree (created_at);


CREATE INDEX river_notification_topic_id_idx ON public.river_notification USING btree (topic, id);


CREATE INDEX role_grants_expiring ON public.role_grants USING btree (expires_at) WHERE (expires_at IS NOT NULL);


CREATE INDEX role_grants_of_role ON public.role_grants USING btree (role_id, membership_id);


CREATE INDEX role_grants_unwarned ON public.role_grants USING btree (expires_at) WHERE (expires_at <> COALESCE(warned_expiry, (0)::bigint));


CREATE INDEX roles_of_inherited ON public.roles USING btree (inherits_id);


CREATE INDEX sign_in_links_by_expiry ON public.sign_in_links USING btree (expires_at);


CREATE INDEX sign_in_links_of_address ON public.sign_in_links USING btree (address);


CREATE INDEX sign_in_links_of_user ON public.sign_in_links USING btree (user_id) WHERE (user_id IS NOT NULL);


CREATE INDEX sign_ins_by_expiry ON public.access_tokens USING btree (expires_at) WHERE (kind = 'COOKIE'::text);


CREATE INDEX topic_choices_of_community ON public.topic_choices USING btree (community_id, topic, user_id);


CREATE INDEX users_of_bot_owner ON public.users USING btree (bot_owner_id) WHERE (bot_owner_id IS NOT NULL);


CREATE INDEX webhook_deliveries_by_age ON public.webhook_deliveries USING btree (created_at);


CREATE INDEX webhook_deliveries_of_webhook ON public.webhook_deliveries USING btree (webhook_id, id);


CREATE INDEX webhooks_of_bot ON public.webhooks USING btree (bot_id, id);


CREATE INDEX webhooks_of_community ON public.webhooks USING btree (community_id, id);


CREATE INDEX webhooks_of_creator ON public.webhooks USING btree (creator_id);


CREATE INDEX webhooks_of_root ON public.webhooks USING btree (root_id);


ALTER TABLE ONLY public.acceptances
    ADD CONSTRAINT acceptances_contributor_id_fkey FOREIGN KEY (contributor_id) REFERENCES public.contributors(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.acceptances
    ADD CONSTRAINT acceptances_rules_id_fkey FOREIGN KEY (rules_id) REFERENCES public.community_rules(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.acceptances
    ADD CONSTRAINT acceptances_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.access_tokens
    ADD CONSTRAINT access_tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.admissions
    ADD CONSTRAINT admissions_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.attachments
    ADD CONSTRAINT attachments_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.attachments
    ADD CONSTRAINT attachments_resource_id_fkey FOREIGN KEY (resource_id) REFERENCES public.resources(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.bans
    ADD CONSTRAINT bans_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.bans
    ADD CONSTRAINT bans_contributor_id_fkey FOREIGN KEY (contributor_id) REFERENCES public.contributors(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.bans
    ADD CONSTRAINT bans_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.bot_events
    ADD CONSTRAINT bot_events_bot_id_fkey FOREIGN KEY (bot_id) REFERENCES public.bots(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.bot_missed_posts
    ADD CONSTRAINT bot_missed_posts_bot_id_fkey FOREIGN KEY (bot_id) REFERENCES public.bots(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.bot_missed_posts
    ADD CONSTRAINT bot_missed_posts_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.bot_rooms
    ADD CONSTRAINT bot_rooms_bot_id_fkey FOREIGN KEY (bot_id) REFERENCES public.bots(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.bot_witnesses
    ADD CONSTRAINT bot_witnesses_room_id_fkey FOREIGN KEY (room_id) REFERENCES public.bot_rooms(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.bots
    ADD CONSTRAINT bots_id_fkey FOREIGN KEY (id) REFERENCES public.users(id);


ALTER TABLE ONLY public.communities
    ADD CONSTRAINT communities_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.community_rules
    ADD CONSTRAINT community_rules_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.departures
    ADD CONSTRAINT departures_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.departures
    ADD CONSTRAINT departures_contributor_id_fkey FOREIGN KEY (contributor_id) REFERENCES public.contributors(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.domains
    ADD CONSTRAINT domains_role_id_fkey FOREIGN KEY (role_id) REFERENCES public.roles(id) ON DELETE SET NULL;


ALTER TABLE ONLY public.invite_links
    ADD CONSTRAINT invite_links_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.invite_links
    ADD CONSTRAINT invite_links_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.invite_links
    ADD CONSTRAINT invite_links_role_id_fkey FOREIGN KEY (role_id) REFERENCES public.roles(id) ON DELETE SET NULL;


ALTER TABLE ONLY public.link_templates
    ADD CONSTRAINT link_templates_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.link_templates
    ADD CONSTRAINT link_templates_role_id_fkey FOREIGN KEY (role_id) REFERENCES public.roles(id) ON DELETE SET NULL;


ALTER TABLE ONLY public.link_uses
    ADD CONSTRAINT link_uses_link_id_fkey FOREIGN KEY (link_id) REFERENCES public.invite_links(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.link_uses
    ADD CONSTRAINT link_uses_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.listings
    ADD CONSTRAINT listings_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_contributor_id_fkey FOREIGN KEY (contributor_id) REFERENCES public.contributors(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.memberships
    ADD CONSTRAINT memberships_sponsor_id_fkey FOREIGN KEY (sponsor_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_post_id_fkey FOREIGN KEY (post_id) REFERENCES public.posts(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_request_id_fkey FOREIGN KEY (request_id) REFERENCES public.requests(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.notifications
    ADD CONSTRAINT notifications_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.policies
    ADD CONSTRAINT policies_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.policies
    ADD CONSTRAINT policies_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_author_id_fkey FOREIGN KEY (author_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.preferences
    ADD CONSTRAINT preferences_hub_id_fkey FOREIGN KEY (hub_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.provider_accounts
    ADD CONSTRAINT provider_accounts_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_contributor_id_fkey FOREIGN KEY (contributor_id) REFERENCES public.contributors(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_resource_id_fkey FOREIGN KEY (resource_id) REFERENCES public.resources(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_role_id_fkey FOREIGN KEY (role_id) REFERENCES public.roles(id) ON DELETE SET NULL;


ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_sender_id_fkey FOREIGN KEY (sender_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.resource_grants
    ADD CONSTRAINT resource_grants_resource_id_fkey FOREIGN KEY (resource_id) REFERENCES public.resources(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.resource_grants
    ADD CONSTRAINT resource_grants_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.role_grants
    ADD CONSTRAINT role_grants_membership_id_fkey FOREIGN KEY (membership_id) REFERENCES public.memberships(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.role_grants
    ADD CONSTRAINT role_grants_role_id_fkey FOREIGN KEY (role_id) REFERENCES public.roles(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_inherits_id_fkey FOREIGN KEY (inherits_id) REFERENCES public.roles(id) ON DELETE SET NULL;


ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_root_id_fkey FOREIGN KEY (root_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.sign_in_links
    ADD CONSTRAINT sign_in_links_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.topic_choices
    ADD CONSTRAINT topic_choices_membership_id_fkey FOREIGN KEY (membership_id) REFERENCES public.memberships(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_bot_owner_id_fkey FOREIGN KEY (bot_owner_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_id_fkey FOREIGN KEY (id) REFERENCES public.contributors(id);


ALTER TABLE ONLY public.webhook_deliveries
    ADD CONSTRAINT webhook_deliveries_webhook_id_fkey FOREIGN KEY (webhook_id) REFERENCES public.webhooks(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_bot_id_fkey FOREIGN KEY (bot_id) REFERENCES public.users(id);


ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_community_id_fkey FOREIGN KEY (community_id) REFERENCES public.communities(id) ON DELETE CASCADE;


ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_creator_id_fkey FOREIGN KEY (creator_id) REFERENCES public.users(id);


