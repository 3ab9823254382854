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


INSERT INTO public.acceptances VALUES ('01a299b8-29c3-7250-a4a5-e3efd3f4ec96', '01a299b8-2a0b-7daa-9b91-cda87f6ccfcf', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a299b8-29c3-7250-a4a5-e3efd3f4ec96', '01a299b8-2a5d-7d6d-8924-1bcf39c3d0bc', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a299b8-29d0-7b19-a61c-639cefb608b0', '01a299b8-2a0b-7daa-9b91-cda87f6ccfcf', '01a299b8-29d0-7b19-a61c-639cefb608b0', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a299b8-29d0-7b19-a61c-639cefb608b0', '01a299b8-2a5d-7d6d-8924-1bcf39c3d0bc', '01a299b8-29d0-7b19-a61c-639cefb608b0', 1894017600000000);


INSERT INTO public.access_tokens VALUES ('01a299b8-29a4-7497-bdb5-d7da9107db58', '01a299b8-2990-718c-bd32-77caa12926ca', 'BEARER', 'Command line', '7960505d0efbfd8032bd4cd6d9ae1967c4ebaeb606ed127bff6f687c6dc09e22', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-29b1-7003-968e-b2a3bc7f5da0', '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', 'BEARER', 'Command line', 'd8f339238f7a3f8bc4f289eff9fba7bc7f3c948ab2dde456edf228a9fe6d000a', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-29b9-78e0-8e40-95fcf325e966', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 'BEARER', 'Command line', 'b74f66d45219f4e2cd5a9b4ba77d9ea56d4fd4db6ad22b967ab7c5794ea6824d', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-29c1-7ca5-94f1-c97569ec6f83', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 'BEARER', 'Command line', 'd922e8744d1f3838733b740d476983734a1b5d345d29f900584760d906060433', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-29cd-757f-b7ff-afc9fc174e44', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 'BEARER', 'Command line', '87125b86566a4dc51a837395644d99a638586ea119cdff37d5e496cdd78da6e0', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-29d5-714b-93c3-8853c506cc67', '01a299b8-29d0-7b19-a61c-639cefb608b0', 'BEARER', 'Command line', 'cdc18063af269008884b47d78f8d6e84eafb3eaf7c3844bd05bcb961c32e5f08', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-29dd-7e34-a521-cd7a2caa8a78', '01a299b8-29d5-7cb8-861a-7dad35d472c3', 'BEARER', 'Command line', '754d278160590e11485cc3188e3a14fe667b74afd2aa18f74cc128ff4ebf437a', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2b3b-73a1-9da3-76d1c6ffbbc2', '01a299b8-2b38-7e3e-8126-dbe171445b78', 'BEARER', 'Command line', 'a979f9fc2a56c92eaae88d5ce0bec38017b45c015fe53ffeb75867b593d8981c', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2b6b-714a-92bf-74489b9876df', '01a299b8-2b61-76f5-8e2c-6d7b50671342', 'BEARER', 'Command line', '40a4ffbfd8ff57a341846f328382177e6a28108d31c2619eea88283856840144', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2b8d-7a75-89bb-ca2763f84342', '01a299b8-2b89-72a9-9a37-12a98ac54571', 'BEARER', 'Command line', 'ffd045fdc49a2fa526d6a5fc257d13caa547e07304463ec970d489cb02c38c75', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2ba0-74ea-b5dc-38e671b2e2be', '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', 'BEARER', 'Command line', '505dcdb747959a0273d4ba88b342155ec7f57cad43b13fc5c47f6e7cf65486dc', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2bdc-7225-b8cb-7a5faf72666c', '01a299b8-2bd8-771b-ab3b-e91825422aa3', 'BEARER', 'Command line', 'c72932b6c1dae6c77317fb0cedc03267ca7c696cad4784baa8d086077b0c3167', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2be5-7507-8fc5-96953d09c50a', '01a299b8-2bdd-7381-8522-5d7713acf09d', 'BEARER', 'Command line', '76ee318468e5a58238b9b84bb3abbd68b64cb15633a0205ccba74c2836980d88', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2bf5-7d40-b7c6-1fa4445daf1f', '01a299b8-2bee-7a43-b452-c19db1981b10', 'BEARER', 'Command line', 'da91e475ab2617c7d2110dbee8a354ca87463b516f3328dc12dc580d225e3851', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2c7d-7c91-a4ee-fbb99cf81810', '01a299b8-2c79-7e24-a563-a70d2fc396a0', 'BEARER', 'Command line', 'e815060c8b7ab3cf50d25102de4a2378e1a291ae5da0009a02ed7272918cc7aa', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2c92-7169-84d3-d93b1aaac53a', '01a299b8-2c87-7611-9acd-4d6886aea9fc', 'BEARER', 'Command line', '4be2a28906a9af8869b6a7110d2a4f9d490872306b7cd04ec4492970a453247f', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2ca6-7aa2-af14-b6c072534317', '01a299b8-2ca6-7503-9835-ba75c9da4090', 'BEARER', 'Bot', '4d5a00806404ff86bb9f572ccda36122353e28add9dade796fa6547a5eb68f74', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a299b8-2cb3-7b7f-a05f-839d391567e3', '01a299b8-2cb3-74df-9c03-235b464ac1d1', 'BEARER', 'Bot', 'fb6024e4d2f1ce3a676a0ac17729024f4fc16696a4af2b1da9440f41829c7830', 1894017600000000, NULL);


INSERT INTO public.admissions VALUES ('01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b3d-7036-815d-fdefcb60b45b', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);
INSERT INTO public.admissions VALUES ('01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":[{"method":"DOMAIN","emailPattern":"prof.*","roleID":"01a299b8-2bc2-71e7-996f-16b736ce6187","priority":1}],"cleanupEnabled":true,"cleanupRules":[{"method":"INVITE","action":"RESTRICT","afterSeconds":null,"atDate":"2030-05-07T12:00:00Z","afterInactiveSeconds":null}]}', 0, NULL, NULL);
INSERT INTO public.admissions VALUES ('01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '{"name":"","description":"","list":{"enabled":true,"patterns":["*@acorn-fund.example"],"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"CUSTOM","logic":"DOMAIN OR (INVITE AND EMAIL_LIST)","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, NULL, NULL);
INSERT INTO public.admissions VALUES ('01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);
INSERT INTO public.admissions VALUES ('01a299b8-2c42-76a8-9574-99bedeebe7e2', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);


INSERT INTO public.attachments VALUES ('01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-2ae4-70f7-99de-26ba69db33f2', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 1894017600000000);


INSERT INTO public.bot_events VALUES (173, '01a299b8-2ca6-7503-9835-ba75c9da4090', 'SPAWN', 1894017600000000, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, NULL, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 'null', NULL, NULL);
INSERT INTO public.bot_events VALUES (181, '01a299b8-2ca6-7503-9835-ba75c9da4090', 'MEMBER_ENTERS', 1894017600000000, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2cb3-74df-9c03-235b464ac1d1', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 'null', NULL, NULL);
INSERT INTO public.bot_events VALUES (183, '01a299b8-2cb3-74df-9c03-235b464ac1d1', 'MEMBERSHIP_RULES_ACTION', 1894017600000000, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, NULL, NULL, '{"membershipRule":"GUIDE_EMAILS","membershipAction":"CREATED","contributorID":"01a299b8-2cb3-74df-9c03-235b464ac1d1"}', 'EVENT_SWALLOWED', 'SPAWN');
INSERT INTO public.bot_events VALUES (186, '01a299b8-2ca6-7503-9835-ba75c9da4090', 'MESSAGE', 1894017600000000, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2cbb-7b16-9032-c3dbb85798c2', '01a299b8-2cb3-74df-9c03-235b464ac1d1', '01a299b8-2cb3-74df-9c03-235b464ac1d1', 'null', NULL, NULL);


INSERT INTO public.bot_rooms VALUES ('01a299b8-2cad-7edc-9682-3c1320f3d0a5', '01a299b8-2ca6-7503-9835-ba75c9da4090', '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', true, '', false, NULL, NULL, NULL, 9223372036854775807);
INSERT INTO public.bot_rooms VALUES ('01a299b8-2cad-7ede-887a-24d4144db03c', '01a299b8-2ca6-7503-9835-ba75c9da4090', '01a299b8-2a50-7ebb-a797-7e17cc7fd544', '01a299b8-2a50-7ebb-a797-7e17cc7fd544', '01a299b8-2a39-7b79-86e4-aa48b441633b', false, '', false, NULL, NULL, NULL, 9223372036854775807);
INSERT INTO public.bot_rooms VALUES ('01a299b8-2cba-7cec-968e-8014cbf285f6', '01a299b8-2cb3-74df-9c03-235b464ac1d1', '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', true, 'GUIDE_EMAILS', false, NULL, NULL, NULL, NULL);
INSERT INTO public.bot_rooms VALUES ('01a299b8-2cba-7cef-9d1b-a995a4f60165', '01a299b8-2cb3-74df-9c03-235b464ac1d1', '01a299b8-2a50-7ebb-a797-7e17cc7fd544', '01a299b8-2a50-7ebb-a797-7e17cc7fd544', '01a299b8-2a39-7b79-86e4-aa48b441633b', false, '', false, NULL, NULL, NULL, 9223372036854775807);


INSERT INTO public.bots VALUES ('01a299b8-2ca6-7503-9835-ba75c9da4090', '["oak.example"]', 'null', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', 'I am still switched off here, and have not read your post. An admin can see why in the list of members.', 'I am switched on here now. I cannot read what was posted while I was off.');
INSERT INTO public.bots VALUES ('01a299b8-2cb3-74df-9c03-235b464ac1d1', 'null', '["ana@oak.example"]', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', 'I am still switched off here, and have not read your post. An admin can see why in the list of members.', 'I am switched on here now. I cannot read what was posted while I was off.');


INSERT INTO public.communities VALUES ('01a299b8-29e0-7071-907a-b8e61cb2a72c', 'ORGANIZATION', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', 'oak', 'Oak Ltd', 'Timber engineering since 1962.', 'oak ltd
oak', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a01-72f7-ac28-3fca4c42371d', 'HUB', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'harbour', 'Harbour Lab', 'Companies and researchers working on a cleaner port.', 'harbour lab
harbour', '', false, NULL, '01a299b8-2a0b-7daa-9b91-cda87f6ccfcf', '[{"id":"01a299b8-2a0e-78fc-884d-10c6f924eeba","text":"What would you like to work on?","required":true},{"id":"01a299b8-2a0e-7902-b801-ae5db30c4075","text":"Who told you about us?","required":false}]', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a0f-7cad-94cd-a7417861ccd8', 'CHALLENGE', '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'shore-power', 'Shore Power', 'Let ships switch their engines off at the quay.', 'shore power
shore-power', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a19-70b5-a57f-0c16d488f97d', 'OPPORTUNITY', '01a299b8-2a0f-7cad-94cd-a7417861ccd8', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'pier-4-pilot', 'Pier 4 Pilot', 'One berth, one ferry, one winter.', 'pier 4 pilot
pier-4-pilot', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a1b-70db-ba35-05c615d65858', 'CHALLENGE', '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'clean-water', 'Clean Water', 'Measure what flows into the basin, and stop it.', 'clean water
clean-water', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a1c-7255-915c-9458c71a99ef', 'CHALLENGE', '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'steering', 'Steering Group', 'Budget and partners.', 'steering group
steering', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a39-7b79-86e4-aa48b441633b', 'HUB', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', 'oak-workshop', 'Oak Workshop', 'A private hub that anyone at Oak Ltd may join.', 'oak workshop
oak-workshop', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a50-7ebb-a797-7e17cc7fd544', 'CHALLENGE', '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2a39-7b79-86e4-aa48b441633b', 'tall-timber', 'Tall Timber', 'Twelve storeys, no concrete core.', 'tall timber
tall-timber', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a55-707f-9b5f-656fc13fae06', 'HUB', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', 'commons', 'Makers'' Commons', 'Open to everyone who mends, builds or teaches.', 'makers'' commons
commons', '', false, NULL, '01a299b8-2a5d-7d6d-8924-1bcf39c3d0bc', 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a74-7de9-a56f-e5f7cffc6586', 'CHALLENGE', '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-2a55-707f-9b5f-656fc13fae06', 'repair-cafe', 'Repair Café', 'First Saturday of the month.', 'repair café
repair-cafe', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a89-795a-b78d-2432a33c69d1', 'HUB', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', 'founders-table', 'Founders'' Table', 'A monthly dinner, by invitation only.', 'founders'' table
founders-table', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'GROUP', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'river watchers', 'River Watchers', 'We measure the Elm river every week, and share what we find.', 'river watchers
river watchers', 'Project', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2b3d-7036-815d-fdefcb60b45b', 'HUB', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'larch', 'Larch Engineering', 'Staff join by their work address, and contractors by links that last 90 days.', 'larch engineering
larch', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2b41-76f8-abb6-6a92e6d0cd0b', 'CHALLENGE', '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'footbridge', 'Footbridge', 'Staff and contractors.', 'footbridge
footbridge', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2b45-71bb-84ff-d3d6fc842a58', 'CHALLENGE', '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'tunnel-survey', 'Tunnel Survey', 'Staff and contractors.', 'tunnel survey
tunnel-survey', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2b47-78f8-8c30-1c29b8e32076', 'CHALLENGE', '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'staff-room', 'Staff Room', 'Closed to anyone external, whatever their role.', 'staff room
staff-room', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'HUB', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'rowan', 'Rowan University', 'Students and faculty join by their address, and speakers by a link for one semester.', 'rowan university
rowan', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2bad-7f3e-b63d-b507dce54def', 'CHALLENGE', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'robotics-talks', 'Robotics Talks', 'Archives itself when the semester ends.', 'robotics talks
robotics-talks', '', false, 1904385600000000, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2baf-78c5-b4db-8b7703631cc3', 'CHALLENGE', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'student-projects', 'Student Projects', 'Each has a mentor.', 'student projects
student-projects', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2bb4-7299-8255-37abcc193961', 'OPPORTUNITY', '01a299b8-2baf-78c5-b4db-8b7703631cc3', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'walking-robot', 'Walking Robot', 'Mentored by this semester''s speaker.', 'walking robot
walking-robot', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2bb9-79ae-98c3-4c928ddf7662', 'CHALLENGE', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'faculty-lounge', 'Faculty Lounge', 'For the faculty alone.', 'faculty lounge
faculty-lounge', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'HUB', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'sprout', 'Sprout Accelerator', 'Startups join by their domain. Investors need a link and an address at a listed fund.', 'sprout accelerator
sprout', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2c04-725d-a58f-9d04aa3c1ce3', 'CHALLENGE', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'pitch-night', 'Pitch Night', 'Open to every startup.', 'pitch night
pitch-night', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2c24-7e90-95d0-47ededeb90a7', 'CHALLENGE', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'kelp', 'Kelp Foods', 'For its own people, and the investors they invite.', 'kelp foods
kelp', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a299b8-2c42-76a8-9574-99bedeebe7e2', 'CHALLENGE', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'moss', 'Moss Roofs', 'For its own people, and the investors they invite.', 'moss roofs
moss', '', true, NULL, NULL, 'null', 1894017600000000);


INSERT INTO public.community_rules VALUES ('01a299b8-2a0b-7daa-9b91-cda87f6ccfcf', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 1, '1. What is shared in the Lab stays in the Lab.
2. Credit the people whose work you build on.
3. Disagree with ideas, never with people.', 1894017600000000);
INSERT INTO public.community_rules VALUES ('01a299b8-2a5d-7d6d-8924-1bcf39c3d0bc', '01a299b8-2a55-707f-9b5f-656fc13fae06', 1, 'Be kind. Put tools back. Nothing for sale.', 1894017600000000);


INSERT INTO public.contributors VALUES ('01a299b8-2990-718c-bd32-77caa12926ca');
INSERT INTO public.contributors VALUES ('01a299b8-29a6-74bb-a9f8-6fe4eaed7c48');
INSERT INTO public.contributors VALUES ('01a299b8-29b2-77bd-b72a-cbf39c3eca6a');
INSERT INTO public.contributors VALUES ('01a299b8-29ba-7856-8385-c3cb7d3107c7');
INSERT INTO public.contributors VALUES ('01a299b8-29c3-7250-a4a5-e3efd3f4ec96');
INSERT INTO public.contributors VALUES ('01a299b8-29d0-7b19-a61c-639cefb608b0');
INSERT INTO public.contributors VALUES ('01a299b8-29d5-7cb8-861a-7dad35d472c3');
INSERT INTO public.contributors VALUES ('01a299b8-29e0-7071-907a-b8e61cb2a72c');
INSERT INTO public.contributors VALUES ('01a299b8-2b38-7e3e-8126-dbe171445b78');
INSERT INTO public.contributors VALUES ('01a299b8-2b61-76f5-8e2c-6d7b50671342');
INSERT INTO public.contributors VALUES ('01a299b8-2b89-72a9-9a37-12a98ac54571');
INSERT INTO public.contributors VALUES ('01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8');
INSERT INTO public.contributors VALUES ('01a299b8-2bd8-771b-ab3b-e91825422aa3');
INSERT INTO public.contributors VALUES ('01a299b8-2bdd-7381-8522-5d7713acf09d');
INSERT INTO public.contributors VALUES ('01a299b8-2bee-7a43-b452-c19db1981b10');
INSERT INTO public.contributors VALUES ('01a299b8-2c79-7e24-a563-a70d2fc396a0');
INSERT INTO public.contributors VALUES ('01a299b8-2c87-7611-9acd-4d6886aea9fc');
INSERT INTO public.contributors VALUES ('01a299b8-2ca6-7503-9835-ba75c9da4090');
INSERT INTO public.contributors VALUES ('01a299b8-2cb3-74df-9c03-235b464ac1d1');


INSERT INTO public.counter VALUES (1, 186, 5255886246136369672);


INSERT INTO public.domains VALUES ('01a299b8-2b4f-7e34-b8a5-8b4e4b7189d4', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'larch.example', 'K7EQYV4FJN3IRANW6GKVQAHYP5', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a299b8-2bc9-7222-aa89-d73e7e89889a', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'rowan.example', '5V7EWUJUPHY7OD7ZUQ34PZ25XZ', true, false, '01a299b8-2bba-7acc-8813-fbc379267c08', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a299b8-2c15-7cce-85fb-2fea68c3fac7', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'sprout.example', '4AY46UZ4WAYQ5EKOGAETHDKFRW', false, false, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a299b8-2c2d-78dd-8082-b8fbb9cee612', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'kelp.example', 'D44AYXANA3A7XAKGNYFI65PPDM', false, false, '01a299b8-2c0f-7aef-ba41-a53e5e2bc798', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a299b8-2c39-7db6-93d3-820001b65942', '01a299b8-2c24-7e90-95d0-47ededeb90a7', 'kelp.example', 'DJG53JNCHPY7SKPB2SG2NQOQHH', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a299b8-2c44-79c9-ae8f-44c1f264d27b', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'moss.example', '5VVQJKP5EIBYP5PXOWX66CUHPG', false, false, '01a299b8-2c0f-7aef-ba41-a53e5e2bc798', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a299b8-2c54-7e97-9c8d-aa4e22352a3a', '01a299b8-2c42-76a8-9574-99bedeebe7e2', 'moss.example', '4LK5HNTWN7V3XI27FX7URR6AC5', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);


INSERT INTO public.events VALUES (1, 2218095508103199251, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2990-718c-bd32-77caa12926ca', false, '{}');
INSERT INTO public.events VALUES (2, 9154160245667263860, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2990-718c-bd32-77caa12926ca', false, '{}');
INSERT INTO public.events VALUES (3, 7707943578947505405, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2990-718c-bd32-77caa12926ca', false, '{"tokenID":"01a299b8-29a4-7497-bdb5-d7da9107db58"}');
INSERT INTO public.events VALUES (4, 4794353155821872065, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '{}');
INSERT INTO public.events VALUES (5, 1046942779628702746, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '{}');
INSERT INTO public.events VALUES (6, 6687732362168030518, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '{"tokenID":"01a299b8-29b1-7003-968e-b2a3bc7f5da0"}');
INSERT INTO public.events VALUES (7, 6992045719617096738, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{}');
INSERT INTO public.events VALUES (8, 8267588089038402147, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{}');
INSERT INTO public.events VALUES (9, 2874597434291381910, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{"tokenID":"01a299b8-29b9-78e0-8e40-95fcf325e966"}');
INSERT INTO public.events VALUES (10, 3329150790845500632, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '{}');
INSERT INTO public.events VALUES (11, 4269330047244120668, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '{}');
INSERT INTO public.events VALUES (12, 8149241136035677848, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '{"tokenID":"01a299b8-29c1-7ca5-94f1-c97569ec6f83"}');
INSERT INTO public.events VALUES (13, 9198337073998794059, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{}');
INSERT INTO public.events VALUES (14, 5240832393039097982, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{}');
INSERT INTO public.events VALUES (15, 3249114698900870254, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"tokenID":"01a299b8-29cd-757f-b7ff-afc9fc174e44"}');
INSERT INTO public.events VALUES (16, 1071970847507758962, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{}');
INSERT INTO public.events VALUES (17, 4066078672004786210, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{}');
INSERT INTO public.events VALUES (18, 9169061089483453466, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{"tokenID":"01a299b8-29d5-714b-93c3-8853c506cc67"}');
INSERT INTO public.events VALUES (19, 5830683194676989148, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29d5-7cb8-861a-7dad35d472c3', false, '{}');
INSERT INTO public.events VALUES (20, 9157557829539766923, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29d5-7cb8-861a-7dad35d472c3', false, '{}');
INSERT INTO public.events VALUES (21, 7431768052412115101, 'user.updated', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29d5-7cb8-861a-7dad35d472c3', false, '{"platformAdmin":true}');
INSERT INTO public.events VALUES (22, 7191920376336049898, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-29d5-7cb8-861a-7dad35d472c3', false, '{"tokenID":"01a299b8-29dd-7e34-a521-cd7a2caa8a78"}');
INSERT INTO public.events VALUES (23, 3291452411694072585, 'community.created', 2, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, false, '{"kind":"ORGANIZATION","private":false}');
INSERT INTO public.events VALUES (24, 8049046251862989589, 'member.joined', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{"expiresAt":null,"membershipID":"01a299b8-29e1-7c4d-bbd1-007685dfecce","roleID":"01a299b8-29e0-77cb-b233-638379a46dcf","route":"CREATED"}');
INSERT INTO public.events VALUES (25, 5548009456822779790, 'request.opened', 32, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', '01a299b8-2990-718c-bd32-77caa12926ca', false, '{"kind":"INVITATION","requestID":"01a299b8-29f1-77e6-90ae-e9d0b2daf05c"}');
INSERT INTO public.events VALUES (26, 4146709939788238562, 'request.accepted', 32, 1894017600000000, '01a299b8-2990-718c-bd32-77caa12926ca', false, '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', '01a299b8-2990-718c-bd32-77caa12926ca', false, '{"kind":"INVITATION","requestID":"01a299b8-29f1-77e6-90ae-e9d0b2daf05c"}');
INSERT INTO public.events VALUES (27, 5176770803028875336, 'member.joined', 1, 1894017600000000, '01a299b8-2990-718c-bd32-77caa12926ca', false, '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', '01a299b8-2990-718c-bd32-77caa12926ca', false, '{"expiresAt":null,"membershipID":"01a299b8-29f9-749d-8fab-13a7c2de8805","roleID":"01a299b8-29e0-77bf-8776-2bba6a980d0a","route":"INVITATION"}');
INSERT INTO public.events VALUES (28, 5852887079547787422, 'community.created', 2, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (29, 1102093950651971457, 'member.joined', 1, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '{"expiresAt":null,"membershipID":"01a299b8-2a03-7505-ac39-d71bf10ba5e5","roleID":"01a299b8-2a01-7cbf-962b-d0239ff2f457","route":"CREATED"}');
INSERT INTO public.events VALUES (30, 2609120168102775301, 'rules.published', 2, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, false, '{"rulesID":"01a299b8-2a0b-7daa-9b91-cda87f6ccfcf","version":1}');
INSERT INTO public.events VALUES (31, 3481225785074168827, 'form.changed', 2, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, false, '{"questions":2}');
INSERT INTO public.events VALUES (32, 5027467140426226435, 'community.created', 2, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-2a0f-7cad-94cd-a7417861ccd8', '01a299b8-2a0f-7cad-94cd-a7417861ccd8', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (33, 2299837111801956367, 'community.created', 2, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-2a0f-7cad-94cd-a7417861ccd8', '01a299b8-2a19-70b5-a57f-0c16d488f97d', NULL, false, '{"kind":"OPPORTUNITY","private":false}');
INSERT INTO public.events VALUES (34, 4600747141370911877, 'community.created', 2, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-2a1b-70db-ba35-05c615d65858', '01a299b8-2a1b-70db-ba35-05c615d65858', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (35, 730616086807219467, 'community.created', 2, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-2a1c-7255-915c-9458c71a99ef', '01a299b8-2a1c-7255-915c-9458c71a99ef', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (36, 6828026135725539289, 'request.opened', 32, 1894017600000000, '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{"kind":"INVITATION","requestID":"01a299b8-2a21-78df-bf6f-2df28ec6f7b4"}');
INSERT INTO public.events VALUES (37, 37851758541516443, 'rules.accepted', 0, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{"rulesID":"01a299b8-2a0b-7daa-9b91-cda87f6ccfcf"}');
INSERT INTO public.events VALUES (38, 1712552161728940766, 'request.accepted', 32, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{"kind":"INVITATION","requestID":"01a299b8-2a21-78df-bf6f-2df28ec6f7b4"}');
INSERT INTO public.events VALUES (39, 7037161715179438299, 'member.joined', 1, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{"expiresAt":null,"membershipID":"01a299b8-2a25-7499-a64c-e185fd3a018d","roleID":"01a299b8-2a01-7c82-b2ae-411cba789227","route":"INVITATION"}');
INSERT INTO public.events VALUES (40, 6914459348386910050, 'rules.accepted', 0, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"rulesID":"01a299b8-2a0b-7daa-9b91-cda87f6ccfcf"}');
INSERT INTO public.events VALUES (41, 8614597372430267818, 'request.opened', 32, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"kind":"APPLICATION","requestID":"01a299b8-2a2e-7ba7-b6fd-83640573f49f"}');
INSERT INTO public.events VALUES (42, 7884053819193144332, 'community.created', 2, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (43, 1042482193825643023, 'member.joined', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{"expiresAt":null,"membershipID":"01a299b8-2a3b-7ccb-ad18-3fa8b25bc2da","roleID":"01a299b8-2a3a-7600-8421-122a20d597d2","route":"CREATED"}');
INSERT INTO public.events VALUES (44, 5048990955727688990, 'preference.changed', 4, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, false, '{"after":["01a299b8-29e0-7071-907a-b8e61cb2a72c"],"before":[],"preference":"MEMBERSHIP_JOIN_FROM_ORGANIZATIONS"}');
INSERT INTO public.events VALUES (45, 2314200844010608852, 'preference.changed', 4, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"}');
INSERT INTO public.events VALUES (46, 6259667894776635, 'community.created', 2, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2a50-7ebb-a797-7e17cc7fd544', '01a299b8-2a50-7ebb-a797-7e17cc7fd544', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (47, 6881329378366254880, 'community.created', 2, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (48, 3776085117311721912, 'member.joined', 1, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '{"expiresAt":null,"membershipID":"01a299b8-2a58-7c59-acf2-5e9d3340ee19","roleID":"01a299b8-2a55-779f-a667-b305f4b6ad0b","route":"CREATED"}');
INSERT INTO public.events VALUES (49, 1386254424422872617, 'rules.published', 2, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, false, '{"rulesID":"01a299b8-2a5d-7d6d-8924-1bcf39c3d0bc","version":1}');
INSERT INTO public.events VALUES (50, 4620536358603575755, 'preference.changed', 4, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_JOIN_FROM_ANYONE"}');
INSERT INTO public.events VALUES (51, 6455441932517273167, 'preference.changed', 4, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, false, '{"after":true,"before":false,"preference":"VISIBILITY_ANONYMOUS_READ_ACCESS"}');
INSERT INTO public.events VALUES (52, 5562129939156908889, 'preference.changed', 4, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"}');
INSERT INTO public.events VALUES (53, 4511231364930879193, 'community.created', 2, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-2a74-7de9-a56f-e5f7cffc6586', '01a299b8-2a74-7de9-a56f-e5f7cffc6586', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (54, 3677440030650647053, 'rules.accepted', 0, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"rulesID":"01a299b8-2a5d-7d6d-8924-1bcf39c3d0bc"}');
INSERT INTO public.events VALUES (55, 7464105604864728871, 'member.joined', 1, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"expiresAt":null,"membershipID":"01a299b8-2a7a-7b39-9101-2be044021dcf","roleID":"01a299b8-2a55-778f-9df3-53a0c8a1ea7d","route":"JOINED"}');
INSERT INTO public.events VALUES (56, 1853802814188720178, 'rules.accepted', 0, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{"rulesID":"01a299b8-2a5d-7d6d-8924-1bcf39c3d0bc"}');
INSERT INTO public.events VALUES (57, 4151750538275631551, 'member.joined', 1, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{"expiresAt":null,"membershipID":"01a299b8-2a82-71dc-bbfd-fa0d94144828","roleID":"01a299b8-2a55-778f-9df3-53a0c8a1ea7d","route":"JOINED"}');
INSERT INTO public.events VALUES (58, 7322939806920479559, 'community.created', 2, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (59, 430572534944819350, 'member.joined', 1, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '{"expiresAt":null,"membershipID":"01a299b8-2a8a-7674-ab2c-f2e1b072ae87","roleID":"01a299b8-2a89-7cd5-b7fe-c5a08cf38d57","route":"CREATED"}');
INSERT INTO public.events VALUES (60, 6922592522133700729, 'preference.changed', 4, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, false, '{"after":false,"before":true,"preference":"MEMBERSHIP_APPLICATIONS_ALLOWED"}');
INSERT INTO public.events VALUES (61, 8282933918841403508, 'request.opened', 32, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, false, '{"kind":"INVITATION","requestID":"01a299b8-2a92-73cd-8275-7300d0085c14"}');
INSERT INTO public.events VALUES (62, 1707898587024136824, 'request.opened', 32, 1894017600000000, '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, false, '{"kind":"INVITATION","requestID":"01a299b8-2a92-73db-9f30-0e2f118e3007"}');
INSERT INTO public.events VALUES (63, 8098267044307034560, 'community.created', 2, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, false, '{"kind":"GROUP","private":false}');
INSERT INTO public.events VALUES (64, 6796929909268118434, 'member.joined', 1, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '{"expiresAt":null,"membershipID":"01a299b8-2a9d-7ec6-bddb-2bb3856ef365","roleID":"01a299b8-2a9d-747f-bc9b-7d4a7a412cf6","route":"CREATED"}');
INSERT INTO public.events VALUES (65, 1641704791299828324, 'request.opened', 32, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"kind":"INVITATION","requestID":"01a299b8-2aa6-7156-a075-0de88118a7e4"}');
INSERT INTO public.events VALUES (66, 593836745809571247, 'request.accepted', 32, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"kind":"INVITATION","requestID":"01a299b8-2aa6-7156-a075-0de88118a7e4"}');
INSERT INTO public.events VALUES (67, 2839302050418903760, 'member.joined', 1, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"expiresAt":null,"membershipID":"01a299b8-2aab-7c1e-9a31-11872c1934ee","roleID":"01a299b8-2a9d-7476-8f5c-a9a8343bb412","route":"INVITATION"}');
INSERT INTO public.events VALUES (68, 5165129210158988382, 'request.opened', 32, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{"kind":"INVITATION","requestID":"01a299b8-2ab9-7bcb-bbd2-838eb3f493cb"}');
INSERT INTO public.events VALUES (69, 5025064707159774054, 'request.accepted', 32, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{"kind":"INVITATION","requestID":"01a299b8-2ab9-7bcb-bbd2-838eb3f493cb"}');
INSERT INTO public.events VALUES (70, 3393001274926748586, 'member.joined', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{"expiresAt":null,"membershipID":"01a299b8-2ac6-73d6-9d36-3ce101e4f7f8","roleID":"01a299b8-2a9d-7476-8f5c-a9a8343bb412","route":"INVITATION"}');
INSERT INTO public.events VALUES (71, 6323087190492313909, 'feed.topic_changed', 0, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, NULL, NULL, NULL, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"enabled":true,"membershipID":"01a299b8-2aab-7c1e-9a31-11872c1934ee","topic":"UPDATES"}');
INSERT INTO public.events VALUES (72, 9027214148592302105, 'feed.topic_changed', 0, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, NULL, NULL, NULL, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '{"enabled":true,"membershipID":"01a299b8-2a9d-7ec6-bddb-2bb3856ef365","topic":"DISCUSSIONS"}');
INSERT INTO public.events VALUES (73, 4921206027335660443, 'resource.created', 0, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, NULL, NULL, NULL, NULL, false, '{"resourceID":"01a299b8-2ae4-70f7-99de-26ba69db33f2"}');
INSERT INTO public.events VALUES (74, 2449249361673260172, 'resource.attached', 0, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, false, '{"resourceID":"01a299b8-2ae4-70f7-99de-26ba69db33f2"}');
INSERT INTO public.events VALUES (75, 6414140014332817094, 'resource.created', 0, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, NULL, NULL, NULL, NULL, false, '{"resourceID":"01a299b8-2af9-707e-ad71-07ec7040765d"}');
INSERT INTO public.events VALUES (76, 5734370137125937901, 'request.opened', 32, 1894017600000000, '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, false, '{"kind":"OFFERED_TO_COMMUNITY","requestID":"01a299b8-2afb-7b7d-a5da-255cf2147a3d","resourceID":"01a299b8-2af9-707e-ad71-07ec7040765d"}');
INSERT INTO public.events VALUES (77, 5279176316683596994, 'post.created', 0, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '{"kind":"UPDATE","postID":"01a299b8-2b05-701b-9c80-a36bb6b0d80f"}');
INSERT INTO public.events VALUES (78, 9013747571206708012, 'feed.delivered', 0, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, NULL, NULL, NULL, NULL, false, '{"count":1}');
INSERT INTO public.events VALUES (79, 368632147436635156, 'post.created', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{"kind":"DISCUSSION","postID":"01a299b8-2b11-79c5-983c-e94438d503dd"}');
INSERT INTO public.events VALUES (80, 2604072305706689685, 'feed.delivered', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, NULL, false, '{"count":1}');
INSERT INTO public.events VALUES (81, 7002044963789884497, 'role.created', 4, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, false, '{"after":{"color":"#b45309","inheritsID":"01a299b8-2a55-778f-9df3-53a0c8a1ea7d","name":"Toolkeeper","permissions":[{"actions":["borrow-tools","lend-tools"],"communityIDs":null,"condition":null,"effect":"ALLOW"},{"actions":["MANAGE_MESSAGES"],"communityIDs":["01a299b8-2a74-7de9-a56f-e5f7cffc6586"],"condition":null,"effect":"ALLOW"}],"position":30},"before":null,"roleID":"01a299b8-2b15-799c-bd99-ced2a5fb318f"}');
INSERT INTO public.events VALUES (82, 8789783732819150027, 'role.assigned', 1, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, '{"expiresAt":null,"roleID":"01a299b8-2b15-799c-bd99-ced2a5fb318f"}');
INSERT INTO public.events VALUES (83, 2091994858470644423, 'policy.created', 4, 1894017600000000, '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, false, '{"after":{"expiresAt":null,"memberOf":["01a299b8-29e0-7071-907a-b8e61cb2a72c"],"name":"Oak Ltd borrows by day","permissions":[{"actions":["borrow-tools"],"communityIDs":null,"condition":"now.getHours(\"Europe/London\") \u003e= 8 \u0026\u0026 now.getHours(\"Europe/London\") \u003c 20","effect":"ALLOW"}],"roleIDs":null,"userIDs":null,"variables":{}},"before":null,"policyID":"01a299b8-2b2d-74ef-b0c4-5d3c352abc35"}');
INSERT INTO public.events VALUES (84, 4758692258131699544, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '{}');
INSERT INTO public.events VALUES (85, 1962067692374847452, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '{}');
INSERT INTO public.events VALUES (86, 8549306492559550944, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '{"tokenID":"01a299b8-2b3b-73a1-9da3-76d1c6ffbbc2"}');
INSERT INTO public.events VALUES (87, 3939144947543294184, 'community.created', 2, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (88, 8372403690274471124, 'member.joined', 1, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '{"expiresAt":null,"membershipID":"01a299b8-2b3d-7a18-8e4b-a68cacf23d71","roleID":"01a299b8-2b3d-72e8-9e49-77e7ddbf10db","route":"CREATED"}');
INSERT INTO public.events VALUES (89, 501691640916071185, 'community.created', 2, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b41-76f8-abb6-6a92e6d0cd0b', '01a299b8-2b41-76f8-abb6-6a92e6d0cd0b', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (90, 714267445395281074, 'community.created', 2, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b45-71bb-84ff-d3d6fc842a58', '01a299b8-2b45-71bb-84ff-d3d6fc842a58', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (91, 4799385984041614640, 'community.created', 2, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b47-78f8-8c30-1c29b8e32076', '01a299b8-2b47-78f8-8c30-1c29b8e32076', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (92, 689539837424365337, 'domain.saved', 4, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, false, '{"autoJoin":true,"domainID":"01a299b8-2b4f-7e34-b8a5-8b4e4b7189d4","roleID":""}');
INSERT INTO public.events VALUES (93, 2764331844080594118, 'domain.verified', 4, 1894017600000000, '01a299b8-29d5-7cb8-861a-7dad35d472c3', true, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, false, '{"domainID":"01a299b8-2b4f-7e34-b8a5-8b4e4b7189d4","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (94, 5493011709979504937, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b61-76f5-8e2c-6d7b50671342', false, '{}');
INSERT INTO public.events VALUES (95, 5923705721161158381, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b61-76f5-8e2c-6d7b50671342', false, '{}');
INSERT INTO public.events VALUES (96, 516208861467427509, 'member.joined', 1, 1894017600000000, NULL, false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b61-76f5-8e2c-6d7b50671342', false, '{"expiresAt":null,"membershipID":"01a299b8-2b63-756d-a57b-30b93564bd48","roleID":"01a299b8-2b3d-72e0-8470-3893ac9ec1d3","route":"DOMAIN"}');
INSERT INTO public.events VALUES (97, 7805741572394463202, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b61-76f5-8e2c-6d7b50671342', false, '{"tokenID":"01a299b8-2b6b-714a-92bf-74489b9876df"}');
INSERT INTO public.events VALUES (98, 6031826577714263765, 'role.created', 4, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, false, '{"after":{"color":null,"inheritsID":"01a299b8-2b3d-72d7-bddc-c62e8c22e322","name":"Contractor","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a299b8-2b41-76f8-abb6-6a92e6d0cd0b","01a299b8-2b45-71bb-84ff-d3d6fc842a58"],"condition":null,"effect":"ALLOW"}],"position":15},"before":null,"roleID":"01a299b8-2b6f-7443-81ed-4d65d8e95eec"}');
INSERT INTO public.events VALUES (99, 983266210999562878, 'policy.created', 4, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b47-78f8-8c30-1c29b8e32076', '01a299b8-2b47-78f8-8c30-1c29b8e32076', NULL, false, '{"after":{"expiresAt":null,"memberOf":["01a299b8-2b3d-7036-815d-fdefcb60b45b","01a299b8-2b47-78f8-8c30-1c29b8e32076"],"name":"Staff only","permissions":[{"actions":["*"],"communityIDs":null,"condition":"user.external","effect":"DENY"}],"roleIDs":null,"userIDs":null,"variables":{}},"before":null,"policyID":"01a299b8-2b7d-7034-b85d-38c35a2543e6"}');
INSERT INTO public.events VALUES (100, 1920022372692647760, 'link.template_saved', 0, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, false, '{"templateID":"01a299b8-2b83-79ec-9e7d-bc831291ddb4"}');
INSERT INTO public.events VALUES (101, 1596563304374925248, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b89-72a9-9a37-12a98ac54571', false, '{}');
INSERT INTO public.events VALUES (102, 3966879716690826075, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b89-72a9-9a37-12a98ac54571', false, '{}');
INSERT INTO public.events VALUES (103, 3802201245617407939, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b89-72a9-9a37-12a98ac54571', false, '{"tokenID":"01a299b8-2b8d-7a75-89bb-ca2763f84342"}');
INSERT INTO public.events VALUES (104, 6643488351828876436, 'link.created', 0, 1894017600000000, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, false, '{"expiresAt":null,"linkID":"01a299b8-2b91-7536-b032-710a26e7d3cd","maxUses":1,"roleID":"01a299b8-2b6f-7443-81ed-4d65d8e95eec"}');
INSERT INTO public.events VALUES (105, 1204945726964331846, 'member.joined', 1, 1894017600000000, '01a299b8-2b89-72a9-9a37-12a98ac54571', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b89-72a9-9a37-12a98ac54571', true, '{"expiresAt":"2030-04-07T12:00:00Z","membershipID":"01a299b8-2b94-7ee2-b71a-fccdfc3922a3","roleID":"01a299b8-2b6f-7443-81ed-4d65d8e95eec","route":"INVITE"}');
INSERT INTO public.events VALUES (106, 4655622429929686279, 'link.used', 0, 1894017600000000, '01a299b8-2b89-72a9-9a37-12a98ac54571', false, '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', '01a299b8-2b89-72a9-9a37-12a98ac54571', true, '{"linkID":"01a299b8-2b91-7536-b032-710a26e7d3cd"}');
INSERT INTO public.events VALUES (107, 5110904442064387912, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '{}');
INSERT INTO public.events VALUES (108, 1816044413660345061, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '{}');
INSERT INTO public.events VALUES (109, 1035267932123486106, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '{"tokenID":"01a299b8-2ba0-74ea-b5dc-38e671b2e2be"}');
INSERT INTO public.events VALUES (110, 2686894334163023110, 'community.created', 2, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (111, 2384672139205211520, 'member.joined', 1, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '{"expiresAt":null,"membershipID":"01a299b8-2ba6-7aa5-886e-08be2083e1e8","roleID":"01a299b8-2ba5-7e96-b810-581dacafb5fb","route":"CREATED"}');
INSERT INTO public.events VALUES (112, 1814515349649876367, 'community.created', 2, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2bad-7f3e-b63d-b507dce54def', '01a299b8-2bad-7f3e-b63d-b507dce54def', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (113, 8372074480870508087, 'community.created', 2, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2baf-78c5-b4db-8b7703631cc3', '01a299b8-2baf-78c5-b4db-8b7703631cc3', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (114, 8907003579587460543, 'community.created', 2, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2baf-78c5-b4db-8b7703631cc3', '01a299b8-2bb4-7299-8255-37abcc193961', NULL, false, '{"kind":"OPPORTUNITY","private":false}');
INSERT INTO public.events VALUES (115, 4622702805711883156, 'community.created', 2, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2bb9-79ae-98c3-4c928ddf7662', '01a299b8-2bb9-79ae-98c3-4c928ddf7662', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (116, 3890209550999735234, 'role.created', 4, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, false, '{"after":{"color":null,"inheritsID":"01a299b8-2ba5-7e8b-8a6e-851595d272d3","name":"Student","permissions":[],"position":21},"before":null,"roleID":"01a299b8-2bba-7acc-8813-fbc379267c08"}');
INSERT INTO public.events VALUES (117, 6822043355754065900, 'role.created', 4, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, false, '{"after":{"color":null,"inheritsID":"01a299b8-2ba5-7e8b-8a6e-851595d272d3","name":"Faculty","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a299b8-2bb9-79ae-98c3-4c928ddf7662"],"condition":null,"effect":"ALLOW"}],"position":40},"before":null,"roleID":"01a299b8-2bc2-71e7-996f-16b736ce6187"}');
INSERT INTO public.events VALUES (118, 1550094503551897779, 'role.created', 4, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, false, '{"after":{"color":null,"inheritsID":"01a299b8-2ba5-7e7c-9800-4121035b1e69","name":"Speaker","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a299b8-2bad-7f3e-b63d-b507dce54def","01a299b8-2bb4-7299-8255-37abcc193961"],"condition":null,"effect":"ALLOW"}],"position":15},"before":null,"roleID":"01a299b8-2bc4-71b8-b981-55c3ae577cbc"}');
INSERT INTO public.events VALUES (119, 6470639880493614144, 'domain.saved', 4, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, false, '{"autoJoin":false,"domainID":"01a299b8-2bc9-7222-aa89-d73e7e89889a","roleID":"01a299b8-2bba-7acc-8813-fbc379267c08"}');
INSERT INTO public.events VALUES (120, 6018950705922831249, 'domain.verified', 4, 1894017600000000, '01a299b8-29d5-7cb8-861a-7dad35d472c3', true, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, false, '{"domainID":"01a299b8-2bc9-7222-aa89-d73e7e89889a","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (121, 8633689296417078414, 'admission.changed', 4, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, false, '{"fields":["roleRules","cleanupRules"]}');
INSERT INTO public.events VALUES (122, 622658407199449583, 'community.updated', 2, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2bad-7f3e-b63d-b507dce54def', '01a299b8-2bad-7f3e-b63d-b507dce54def', NULL, false, '{"archivedAt":"2030-05-07T12:00:00Z","fields":["archivedAt"],"private":false}');
INSERT INTO public.events VALUES (123, 714767300782075880, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bd8-771b-ab3b-e91825422aa3', false, '{}');
INSERT INTO public.events VALUES (124, 851534989168858081, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bd8-771b-ab3b-e91825422aa3', false, '{}');
INSERT INTO public.events VALUES (125, 3281439329704201367, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bd8-771b-ab3b-e91825422aa3', false, '{"tokenID":"01a299b8-2bdc-7225-b8cb-7a5faf72666c"}');
INSERT INTO public.events VALUES (126, 1555472718552696237, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bdd-7381-8522-5d7713acf09d', false, '{}');
INSERT INTO public.events VALUES (127, 7638123522561527478, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bdd-7381-8522-5d7713acf09d', false, '{}');
INSERT INTO public.events VALUES (128, 4962489883908571248, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bdd-7381-8522-5d7713acf09d', false, '{"tokenID":"01a299b8-2be5-7507-8fc5-96953d09c50a"}');
INSERT INTO public.events VALUES (129, 7324507752580468732, 'link.created', 0, 1894017600000000, '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, false, '{"expiresAt":null,"linkID":"01a299b8-2be6-7d56-9cda-60767e1ffc58","maxUses":1,"roleID":"01a299b8-2bc4-71b8-b981-55c3ae577cbc"}');
INSERT INTO public.events VALUES (130, 4757353240830394407, 'member.joined', 1, 1894017600000000, '01a299b8-2bdd-7381-8522-5d7713acf09d', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2bdd-7381-8522-5d7713acf09d', true, '{"expiresAt":null,"membershipID":"01a299b8-2bec-7d63-b445-aa990acd822d","roleID":"01a299b8-2bc4-71b8-b981-55c3ae577cbc","route":"INVITE"}');
INSERT INTO public.events VALUES (131, 3695728228618390198, 'link.used', 0, 1894017600000000, '01a299b8-2bdd-7381-8522-5d7713acf09d', false, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '01a299b8-2bdd-7381-8522-5d7713acf09d', true, '{"linkID":"01a299b8-2be6-7d56-9cda-60767e1ffc58"}');
INSERT INTO public.events VALUES (132, 2478328931382859471, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '{}');
INSERT INTO public.events VALUES (133, 4521876417052377879, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '{}');
INSERT INTO public.events VALUES (134, 645900190741647371, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '{"tokenID":"01a299b8-2bf5-7d40-b7c6-1fa4445daf1f"}');
INSERT INTO public.events VALUES (135, 5348704505191315054, 'community.created', 2, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (136, 6864123589941454479, 'member.joined', 1, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2bee-7a43-b452-c19db1981b10', false, '{"expiresAt":null,"membershipID":"01a299b8-2bfd-761a-849c-461e90760fb9","roleID":"01a299b8-2bf9-7123-9866-97a5a97db829","route":"CREATED"}');
INSERT INTO public.events VALUES (137, 6286140509896239201, 'community.created', 2, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c04-725d-a58f-9d04aa3c1ce3', '01a299b8-2c04-725d-a58f-9d04aa3c1ce3', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (138, 4164488287039065213, 'role.created', 4, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"after":{"color":null,"inheritsID":"01a299b8-2bf9-7114-bde7-953617c8c653","name":"Startup","permissions":[],"position":21},"before":null,"roleID":"01a299b8-2c0f-7aef-ba41-a53e5e2bc798"}');
INSERT INTO public.events VALUES (139, 3721062909332939967, 'role.created', 4, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"after":{"color":null,"inheritsID":"01a299b8-2bf9-70fd-8514-9a43b8ed891a","name":"Investor","permissions":[],"position":15},"before":null,"roleID":"01a299b8-2c12-717f-b635-1a5f8fcbbe22"}');
INSERT INTO public.events VALUES (140, 5459228343017922912, 'domain.saved', 4, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"autoJoin":false,"domainID":"01a299b8-2c15-7cce-85fb-2fea68c3fac7","roleID":""}');
INSERT INTO public.events VALUES (141, 3380490776885385639, 'domain.verified', 4, 1894017600000000, '01a299b8-29d5-7cb8-861a-7dad35d472c3', true, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"domainID":"01a299b8-2c15-7cce-85fb-2fea68c3fac7","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (142, 3849767438942555050, 'community.created', 2, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (143, 794271853440550589, 'domain.saved', 4, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"autoJoin":false,"domainID":"01a299b8-2c2d-78dd-8082-b8fbb9cee612","roleID":"01a299b8-2c0f-7aef-ba41-a53e5e2bc798"}');
INSERT INTO public.events VALUES (144, 4541805476683494069, 'domain.verified', 4, 1894017600000000, '01a299b8-29d5-7cb8-861a-7dad35d472c3', true, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"domainID":"01a299b8-2c2d-78dd-8082-b8fbb9cee612","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (145, 9111529254924984566, 'domain.saved', 4, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', NULL, false, '{"autoJoin":true,"domainID":"01a299b8-2c39-7db6-93d3-820001b65942","roleID":""}');
INSERT INTO public.events VALUES (146, 8831846042926538984, 'domain.verified', 4, 1894017600000000, '01a299b8-29d5-7cb8-861a-7dad35d472c3', true, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', NULL, false, '{"domainID":"01a299b8-2c39-7db6-93d3-820001b65942","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (147, 1935561416666336390, 'community.created', 2, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c42-76a8-9574-99bedeebe7e2', '01a299b8-2c42-76a8-9574-99bedeebe7e2', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (148, 2767333494301305502, 'domain.saved', 4, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"autoJoin":false,"domainID":"01a299b8-2c44-79c9-ae8f-44c1f264d27b","roleID":"01a299b8-2c0f-7aef-ba41-a53e5e2bc798"}');
INSERT INTO public.events VALUES (149, 2256375035358805804, 'domain.verified', 4, 1894017600000000, '01a299b8-29d5-7cb8-861a-7dad35d472c3', true, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"domainID":"01a299b8-2c44-79c9-ae8f-44c1f264d27b","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (150, 3275134761420668317, 'domain.saved', 4, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c42-76a8-9574-99bedeebe7e2', '01a299b8-2c42-76a8-9574-99bedeebe7e2', NULL, false, '{"autoJoin":true,"domainID":"01a299b8-2c54-7e97-9c8d-aa4e22352a3a","roleID":""}');
INSERT INTO public.events VALUES (151, 8632447799081366686, 'domain.verified', 4, 1894017600000000, '01a299b8-29d5-7cb8-861a-7dad35d472c3', true, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c42-76a8-9574-99bedeebe7e2', '01a299b8-2c42-76a8-9574-99bedeebe7e2', NULL, false, '{"domainID":"01a299b8-2c54-7e97-9c8d-aa4e22352a3a","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (152, 2360180342211955302, 'admission.changed', 4, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"fields":["list","combine","logic"]}');
INSERT INTO public.events VALUES (153, 9046114442536106323, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2c79-7e24-a563-a70d2fc396a0', false, '{}');
INSERT INTO public.events VALUES (154, 6672929702737768739, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2c79-7e24-a563-a70d2fc396a0', false, '{}');
INSERT INTO public.events VALUES (155, 6738590193143721392, 'member.joined', 1, 1894017600000000, NULL, false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c79-7e24-a563-a70d2fc396a0', false, '{"expiresAt":null,"membershipID":"01a299b8-2c7a-7ce1-851e-b15a89650fe2","roleID":"01a299b8-2bf9-7114-bde7-953617c8c653","route":"DOMAIN"}');
INSERT INTO public.events VALUES (156, 2470615468460075277, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2c79-7e24-a563-a70d2fc396a0', false, '{"tokenID":"01a299b8-2c7d-7c91-a4ee-fbb99cf81810"}');
INSERT INTO public.events VALUES (157, 1967798591196142012, 'member.joined', 1, 1894017600000000, '01a299b8-2c79-7e24-a563-a70d2fc396a0', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c79-7e24-a563-a70d2fc396a0', false, '{"expiresAt":null,"membershipID":"01a299b8-2c81-7d5f-a562-b80f627434db","roleID":"01a299b8-2c0f-7aef-ba41-a53e5e2bc798","route":"DOMAIN"}');
INSERT INTO public.events VALUES (158, 6043832488590976045, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2c87-7611-9acd-4d6886aea9fc', false, '{}');
INSERT INTO public.events VALUES (159, 5637275040486105050, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2c87-7611-9acd-4d6886aea9fc', false, '{}');
INSERT INTO public.events VALUES (160, 2038840147525721180, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a299b8-2c87-7611-9acd-4d6886aea9fc', false, '{"tokenID":"01a299b8-2c92-7169-84d3-d93b1aaac53a"}');
INSERT INTO public.events VALUES (161, 1156128702572359488, 'link.created', 0, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, false, '{"expiresAt":null,"linkID":"01a299b8-2c94-7592-9d37-e1407c5da041","maxUses":null,"roleID":"01a299b8-2c12-717f-b635-1a5f8fcbbe22"}');
INSERT INTO public.events VALUES (162, 8113336166357000231, 'member.joined', 1, 1894017600000000, '01a299b8-2c87-7611-9acd-4d6886aea9fc', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c87-7611-9acd-4d6886aea9fc', true, '{"expiresAt":null,"membershipID":"01a299b8-2c95-78b2-8817-5e025f05f6fc","roleID":"01a299b8-2c12-717f-b635-1a5f8fcbbe22","route":"INVITE"}');
INSERT INTO public.events VALUES (163, 7516312422473551720, 'link.used', 0, 1894017600000000, '01a299b8-2c87-7611-9acd-4d6886aea9fc', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c87-7611-9acd-4d6886aea9fc', true, '{"linkID":"01a299b8-2c94-7592-9d37-e1407c5da041"}');
INSERT INTO public.events VALUES (164, 9013543032074498937, 'request.opened', 32, 1894017600000000, '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c87-7611-9acd-4d6886aea9fc', true, '{"kind":"INVITATION","requestID":"01a299b8-2c99-7e27-9332-66e93aba7a86"}');
INSERT INTO public.events VALUES (165, 6198102408693095741, 'request.accepted', 32, 1894017600000000, '01a299b8-2c87-7611-9acd-4d6886aea9fc', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c87-7611-9acd-4d6886aea9fc', true, '{"kind":"INVITATION","requestID":"01a299b8-2c99-7e27-9332-66e93aba7a86"}');
INSERT INTO public.events VALUES (166, 6559116909529851685, 'member.joined', 1, 1894017600000000, '01a299b8-2c87-7611-9acd-4d6886aea9fc', false, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c87-7611-9acd-4d6886aea9fc', true, '{"expiresAt":null,"membershipID":"01a299b8-2c9f-7a6c-8c91-9ca00ba79103","roleID":"01a299b8-2bf9-70fd-8514-9a43b8ed891a","route":"INVITATION"}');
INSERT INTO public.events VALUES (167, 7911766943507170520, 'user.created', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{}');
INSERT INTO public.events VALUES (168, 6490432120034555693, 'user.bot_added', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{}');
INSERT INTO public.events VALUES (169, 1783286530122424982, 'token.created', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{"tokenID":"01a299b8-2ca6-7aa2-af14-b6c072534317"}');
INSERT INTO public.events VALUES (170, 8763834333578472469, 'request.opened', 32, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{"kind":"INVITATION","requestID":"01a299b8-2cab-7d4b-98d7-e82f44e773d5"}');
INSERT INTO public.events VALUES (171, 3915660864964511580, 'request.accepted', 32, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{"kind":"INVITATION","requestID":"01a299b8-2cab-7d4b-98d7-e82f44e773d5"}');
INSERT INTO public.events VALUES (172, 1706719774823623926, 'member.joined', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{"expiresAt":null,"membershipID":"01a299b8-2cad-74b6-9825-0f3381efaf49","roleID":"01a299b8-2a3a-75f2-b4fa-1c1e2fe22494","route":"INVITATION"}');
INSERT INTO public.events VALUES (173, 154125800602796213, 'user.bot_told', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{}');
INSERT INTO public.events VALUES (174, 5064095077149776213, 'user.bot_rescheduled', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{}');
INSERT INTO public.events VALUES (175, 4705846660840439165, 'user.created', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{}');
INSERT INTO public.events VALUES (176, 7029215252706806889, 'user.bot_added', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '{}');
INSERT INTO public.events VALUES (177, 2499793389156443855, 'token.created', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{"tokenID":"01a299b8-2cb3-7b7f-a05f-839d391567e3"}');
INSERT INTO public.events VALUES (178, 8901570790520228456, 'request.opened', 32, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{"kind":"INVITATION","requestID":"01a299b8-2cb5-79ee-b5e0-636550fa2e24"}');
INSERT INTO public.events VALUES (179, 7028945462437608424, 'request.accepted', 32, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{"kind":"INVITATION","requestID":"01a299b8-2cb5-79ee-b5e0-636550fa2e24"}');
INSERT INTO public.events VALUES (180, 2111923085108942082, 'member.joined', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{"expiresAt":null,"membershipID":"01a299b8-2cb9-75ac-bb8b-dc47b1ed12c2","roleID":"01a299b8-2a3a-75f2-b4fa-1c1e2fe22494","route":"INVITATION"}');
INSERT INTO public.events VALUES (181, 1566825954283505660, 'user.bot_told', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{}');
INSERT INTO public.events VALUES (182, 7487162421225105290, 'bot.deactivated', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{"rule":"GUIDE_EMAILS"}');
INSERT INTO public.events VALUES (183, 7565779367733795389, 'user.bot_told', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{}');
INSERT INTO public.events VALUES (184, 8536079851393573370, 'user.bot_rescheduled', 1, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{}');
INSERT INTO public.events VALUES (185, 162700121826581978, 'post.created', 0, 1894017600000000, '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2cb3-74df-9c03-235b464ac1d1', false, '{"kind":"DISCUSSION","postID":"01a299b8-2cbb-7b16-9032-c3dbb85798c2"}');
INSERT INTO public.events VALUES (186, 5255886246136369672, 'user.bot_told', 0, 1894017600000000, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, NULL, NULL, NULL, '01a299b8-2ca6-7503-9835-ba75c9da4090', false, '{}');


INSERT INTO public.goose_db_version VALUES (1, 0, true, '2026-12-21 17:48:34.032613');
INSERT INTO public.goose_db_version VALUES (2, 1, true, '2026-12-21 17:48:34.048362');
INSERT INTO public.goose_db_version VALUES (3, 2, true, '2026-12-21 17:48:34.054164');
INSERT INTO public.goose_db_version VALUES (4, 3, true, '2026-12-21 17:48:34.143906');
INSERT INTO public.goose_db_version VALUES (5, 4, true, '2026-12-21 17:48:34.162728');
INSERT INTO public.goose_db_version VALUES (6, 5, true, '2026-12-21 17:48:34.221466');
INSERT INTO public.goose_db_version VALUES (7, 6, true, '2026-12-21 17:48:34.26653');
INSERT INTO public.goose_db_version VALUES (8, 7, true, '2026-12-21 17:48:34.278647');
INSERT INTO public.goose_db_version VALUES (9, 8, true, '2026-12-21 17:48:34.296873');


INSERT INTO public.invite_links VALUES ('01a299b8-2b91-7536-b032-710a26e7d3cd', '01a299b8-2b3d-7036-815d-fdefcb60b45b', '80997cc61482cf131a84d699d22fa1bd60a13824c8b7716b8b0f82d2b0179493', '01a299b8-2b6f-7443-81ed-4d65d8e95eec', true, 1, 1, 7776000, NULL, '01a299b8-2b38-7e3e-8126-dbe171445b78', false, 1894017600000000, NULL, NULL);
INSERT INTO public.invite_links VALUES ('01a299b8-2be6-7d56-9cda-60767e1ffc58', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', '815ce1d249296e399bb0fb4c8c4edc57a23cafd7ba27d9d31eb73f140d6a253a', '01a299b8-2bc4-71b8-b981-55c3ae577cbc', true, 1, 1, NULL, 'For your talks on robotics.', '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', false, 1894017600000000, NULL, NULL);
INSERT INTO public.invite_links VALUES ('01a299b8-2c94-7592-9d37-e1407c5da041', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '4671b5dfb9c2aee653a3bc73b7d44fd4c6253e1298b7cd590c389a4d765ef749', '01a299b8-2c12-717f-b635-1a5f8fcbbe22', true, NULL, 1, NULL, NULL, '01a299b8-2bee-7a43-b452-c19db1981b10', false, 1894017600000000, NULL, NULL);


INSERT INTO public.link_templates VALUES ('01a299b8-2b83-79ec-9e7d-bc831291ddb4', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'Contractor, 90 days', '01a299b8-2b6f-7443-81ed-4d65d8e95eec', 1, NULL, 7776000, NULL);


INSERT INTO public.link_uses VALUES ('01a299b8-2b95-7cab-9457-fcd35a32e65b', '01a299b8-2b91-7536-b032-710a26e7d3cd', '01a299b8-2b89-72a9-9a37-12a98ac54571', 1894017600000000);
INSERT INTO public.link_uses VALUES ('01a299b8-2bed-72ec-b581-ae1a2bc8b2c7', '01a299b8-2be6-7d56-9cda-60767e1ffc58', '01a299b8-2bdd-7381-8522-5d7713acf09d', 1894017600000000);
INSERT INTO public.link_uses VALUES ('01a299b8-2c95-7e0b-9772-f7f307151c4e', '01a299b8-2c94-7592-9d37-e1407c5da041', '01a299b8-2c87-7611-9acd-4d6886aea9fc', 1894017600000000);


INSERT INTO public.memberships VALUES ('01a299b8-29e1-7c4d-bbd1-007685dfecce', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-29f9-749d-8fab-13a7c2de8805', '01a299b8-2990-718c-bd32-77caa12926ca', '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', 'INVITATION', '', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2a03-7505-ac39-d71bf10ba5e5', '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2a25-7499-a64c-e185fd3a018d', '01a299b8-29d0-7b19-a61c-639cefb608b0', '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'INVITATION', '', '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2a3b-7ccb-ad18-3fa8b25bc2da', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2a58-7c59-acf2-5e9d3340ee19', '01a299b8-29ba-7856-8385-c3cb7d3107c7', '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2a7a-7b39-9101-2be044021dcf', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', 'JOINED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2a82-71dc-bbfd-fa0d94144828', '01a299b8-29d0-7b19-a61c-639cefb608b0', '01a299b8-2a55-707f-9b5f-656fc13fae06', NULL, '01a299b8-2a55-707f-9b5f-656fc13fae06', 'JOINED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2a8a-7674-ab2c-f2e1b072ae87', '01a299b8-29d0-7b19-a61c-639cefb608b0', '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2a9d-7ec6-bddb-2bb3856ef365', '01a299b8-29ba-7856-8385-c3cb7d3107c7', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2aab-7c1e-9a31-11872c1934ee', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'INVITATION', '', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2ac6-73d6-9d36-3ce101e4f7f8', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'INVITATION', '', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2b3d-7a18-8e4b-a68cacf23d71', '01a299b8-2b38-7e3e-8126-dbe171445b78', '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2b63-756d-a57b-30b93564bd48', '01a299b8-2b61-76f5-8e2c-6d7b50671342', '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'DOMAIN', 'larch.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2b94-7ee2-b71a-fccdfc3922a3', '01a299b8-2b89-72a9-9a37-12a98ac54571', '01a299b8-2b3d-7036-815d-fdefcb60b45b', NULL, '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'INVITE', '01a299b8-2b91-7536-b032-710a26e7d3cd', '01a299b8-2b38-7e3e-8126-dbe171445b78', 'null', 1894017600000000, 1901793600000000, NULL, NULL, NULL, 1901793600000000, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2ba6-7aa5-886e-08be2083e1e8', '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2bec-7d63-b445-aa990acd822d', '01a299b8-2bdd-7381-8522-5d7713acf09d', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', NULL, '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'INVITE', '01a299b8-2be6-7d56-9cda-60767e1ffc58', '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', 'null', 1894017600000000, NULL, 1904385600000000, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2bfd-761a-849c-461e90760fb9', '01a299b8-2bee-7a43-b452-c19db1981b10', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2c7a-7ce1-851e-b15a89650fe2', '01a299b8-2c79-7e24-a563-a70d2fc396a0', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'DOMAIN', 'kelp.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2c81-7d5f-a562-b80f627434db', '01a299b8-2c79-7e24-a563-a70d2fc396a0', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'DOMAIN', 'kelp.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2c95-78b2-8817-5e025f05f6fc', '01a299b8-2c87-7611-9acd-4d6886aea9fc', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', NULL, '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'INVITE', '01a299b8-2c94-7592-9d37-e1407c5da041', '01a299b8-2bee-7a43-b452-c19db1981b10', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2c9f-7a6c-8c91-9ca00ba79103', '01a299b8-2c87-7611-9acd-4d6886aea9fc', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'INVITATION', '', '01a299b8-2bee-7a43-b452-c19db1981b10', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2cad-74b6-9825-0f3381efaf49', '01a299b8-2ca6-7503-9835-ba75c9da4090', '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', 'INVITATION', '', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a299b8-2cb9-75ac-bb8b-dc47b1ed12c2', '01a299b8-2cb3-74df-9c03-235b464ac1d1', '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', 'INVITATION', '', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 'null', 1894017600000000, NULL, NULL, 1, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);


INSERT INTO public.notifications VALUES ('01a299b8-29f2-71b5-9b35-5a468eea22b0', '01a299b8-2990-718c-bd32-77caa12926ca', 25, 'invitation.received', '', '01a299b8-29e0-7071-907a-b8e61cb2a72c', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', '01a299b8-29f1-77e6-90ae-e9d0b2daf05c', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-29fa-76e2-9dec-19d023070c3f', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 26, 'invitation.accepted', '', '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29f1-77e6-90ae-e9d0b2daf05c', NULL, '', 'COMMUNITY_INVITE', '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2a22-7222-82fd-3a6d995580b1', '01a299b8-29d0-7b19-a61c-639cefb608b0', 36, 'invitation.received', '', '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', '01a299b8-2a21-78df-bf6f-2df28ec6f7b4', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2a26-7559-ba31-13622c43d308', '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', 38, 'invitation.accepted', '', '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a21-78df-bf6f-2df28ec6f7b4', NULL, '', 'COMMUNITY_INVITE', '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2a2f-7d22-91ff-ad016937240b', '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', 41, 'application.received', '', '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', '01a299b8-2a2e-7ba7-b6fd-83640573f49f', NULL, '', 'GRANT', '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2a30-77c8-aafa-c161518347d4', '01a299b8-29d0-7b19-a61c-639cefb608b0', 41, 'application.received', '', '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', '01a299b8-2a2e-7ba7-b6fd-83640573f49f', NULL, '', 'GRANT', '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2a92-7e04-8f6f-48c0f12cbd20', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 61, 'invitation.received', '', '01a299b8-2a89-795a-b78d-2432a33c69d1', '01a299b8-29d0-7b19-a61c-639cefb608b0', '01a299b8-2a92-73cd-8275-7300d0085c14', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2aa6-7874-8246-d23637cd9249', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 65, 'invitation.received', '', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29ba-7856-8385-c3cb7d3107c7', '01a299b8-2aa6-7156-a075-0de88118a7e4', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2ab1-793e-a76f-1b4a9e9d1cdf', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 66, 'invitation.accepted', '', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2aa6-7156-a075-0de88118a7e4', NULL, '', 'COMMUNITY_INVITE', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2aba-76d4-ae4a-46e13e35ca5c', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 68, 'invitation.received', '', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29ba-7856-8385-c3cb7d3107c7', '01a299b8-2ab9-7bcb-bbd2-838eb3f493cb', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2ac8-7c0a-8fb1-20f3762b7307', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 69, 'invitation.accepted', '', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2ab9-7bcb-bbd2-838eb3f493cb', NULL, '', 'COMMUNITY_INVITE', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2afc-772a-8f2c-50f0a61ab01e', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 76, 'resource.offered', '', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', '01a299b8-2afb-7b7d-a5da-255cf2147a3d', NULL, 'Sensor firmware', 'UPDATE', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2b08-7a7a-a485-95dfc2ef9ced', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 78, 'post.update', '', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29ba-7856-8385-c3cb7d3107c7', NULL, '01a299b8-2b05-701b-9c80-a36bb6b0d80f', '', 'READ', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2b12-722e-b8ec-26333238302b', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 80, 'post.discussion', '', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', NULL, '01a299b8-2b11-79c5-983c-e94438d503dd', '', 'READ', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2c9a-76e0-90d4-e4a53787c09e', '01a299b8-2c87-7611-9acd-4d6886aea9fc', 164, 'invitation.received', '', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2bee-7a43-b452-c19db1981b10', '01a299b8-2c99-7e27-9332-66e93aba7a86', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a299b8-2ca2-74f7-b6dd-c8a072319f79', '01a299b8-2bee-7a43-b452-c19db1981b10', 165, 'invitation.accepted', '', '01a299b8-2c24-7e90-95d0-47ededeb90a7', NULL, '01a299b8-2c99-7e27-9332-66e93aba7a86', NULL, '', 'COMMUNITY_INVITE', '01a299b8-2c24-7e90-95d0-47ededeb90a7', NULL, 1894017600000000, NULL);


INSERT INTO public.policies VALUES ('01a299b8-2b2d-74ef-b0c4-5d3c352abc35', '01a299b8-2a55-707f-9b5f-656fc13fae06', '01a299b8-2a55-707f-9b5f-656fc13fae06', 'Oak Ltd borrows by day', '[{"effect":"ALLOW","actions":["borrow-tools"],"communityIDs":null,"condition":"now.getHours(\"Europe/London\") \u003e= 8 \u0026\u0026 now.getHours(\"Europe/London\") \u003c 20"}]', 'null', 'null', '["01a299b8-29e0-7071-907a-b8e61cb2a72c"]', '{}', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 1894017600000000, NULL);
INSERT INTO public.policies VALUES ('01a299b8-2b7d-7034-b85d-38c35a2543e6', '01a299b8-2b47-78f8-8c30-1c29b8e32076', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'Staff only', '[{"effect":"DENY","actions":["*"],"communityIDs":null,"condition":"user.external"}]', 'null', 'null', '["01a299b8-2b3d-7036-815d-fdefcb60b45b","01a299b8-2b47-78f8-8c30-1c29b8e32076"]', '{}', '01a299b8-2b38-7e3e-8126-dbe171445b78', 1894017600000000, NULL);


INSERT INTO public.posts VALUES ('01a299b8-2b05-701b-9c80-a36bb6b0d80f', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'UPDATE', 'This year''s samples are in the workspace. We meet at the weir on Saturday at nine.', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 1894017600000000);
INSERT INTO public.posts VALUES ('01a299b8-2b11-79c5-983c-e94438d503dd', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'DISCUSSION', 'I can bring the van. Does anyone have spare waders?', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 1894017600000000);
INSERT INTO public.posts VALUES ('01a299b8-2cbb-7b16-9032-c3dbb85798c2', '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', 'DISCUSSION', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', '01a299b8-2cb3-74df-9c03-235b464ac1d1', 1894017600000000);


INSERT INTO public.preferences VALUES ('01a299b8-2a39-7b79-86e4-aa48b441633b', 'MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES', 'true');
INSERT INTO public.preferences VALUES ('01a299b8-2a39-7b79-86e4-aa48b441633b', 'MEMBERSHIP_JOIN_FROM_ORGANIZATIONS', '["01a299b8-29e0-7071-907a-b8e61cb2a72c"]');
INSERT INTO public.preferences VALUES ('01a299b8-2a55-707f-9b5f-656fc13fae06', 'MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES', 'true');
INSERT INTO public.preferences VALUES ('01a299b8-2a55-707f-9b5f-656fc13fae06', 'MEMBERSHIP_JOIN_FROM_ANYONE', 'true');
INSERT INTO public.preferences VALUES ('01a299b8-2a55-707f-9b5f-656fc13fae06', 'VISIBILITY_ANONYMOUS_READ_ACCESS', 'true');
INSERT INTO public.preferences VALUES ('01a299b8-2a89-795a-b78d-2432a33c69d1', 'MEMBERSHIP_APPLICATIONS_ALLOWED', 'false');


INSERT INTO public.requests VALUES ('01a299b8-29f1-77e6-90ae-e9d0b2daf05c', 'INVITATION', 'ACCEPTED', '01a299b8-29e0-7071-907a-b8e61cb2a72c', NULL, '01a299b8-29e0-7071-907a-b8e61cb2a72c', '01a299b8-2990-718c-bd32-77caa12926ca', NULL, '', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-29e0-77bf-8776-2bba6a980d0a', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2a21-78df-bf6f-2df28ec6f7b4', 'INVITATION', 'ACCEPTED', '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29d0-7b19-a61c-639cefb608b0', NULL, '', '01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', false, '01a299b8-2a01-7c82-b2ae-411cba789227', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2a2e-7ba7-b6fd-83640573f49f', 'APPLICATION', 'OPEN', '01a299b8-2a01-72f7-ac28-3fca4c42371d', NULL, '01a299b8-2a01-72f7-ac28-3fca4c42371d', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', NULL, '', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, NULL, 'APPLICATION', '', NULL, '', '[{"question":"What would you like to work on?","text":"Sensors for the basin. I built the ones on the Elm river."}]', '', 1894017600000000, NULL, NULL, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2a92-73cd-8275-7300d0085c14', 'INVITATION', 'OPEN', '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, 'dee@elm.example', 'dee@elm.example', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a89-7ccb-bf9f-d8253919c7e7', 'INVITATION', '', NULL, 'We meet on the first Thursday. Do come.', 'null', '', 1894017600000000, 1895227200000000, NULL, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2a92-73db-9f30-0e2f118e3007', 'INVITATION', 'OPEN', '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, '01a299b8-2a89-795a-b78d-2432a33c69d1', NULL, 'noor@birch.example', 'noor@birch.example', '01a299b8-29d0-7b19-a61c-639cefb608b0', false, '01a299b8-2a89-7ccb-bf9f-d8253919c7e7', 'INVITATION', '', NULL, 'We meet on the first Thursday. Do come.', 'null', '', 1894017600000000, 1895227200000000, NULL, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2aa6-7156-a075-0de88118a7e4', 'INVITATION', 'ACCEPTED', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', NULL, '', '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a9d-7476-8f5c-a9a8343bb412', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2ab9-7bcb-bbd2-838eb3f493cb', 'INVITATION', 'ACCEPTED', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', NULL, '', '01a299b8-29ba-7856-8385-c3cb7d3107c7', false, '01a299b8-2a9d-7476-8f5c-a9a8343bb412', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2afb-7b7d-a5da-255cf2147a3d', 'OFFERED_TO_COMMUNITY', 'OPEN', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', NULL, NULL, '', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', false, NULL, '', '', NULL, '', 'null', '', 1894017600000000, NULL, NULL, '01a299b8-2af9-707e-ad71-07ec7040765d');
INSERT INTO public.requests VALUES ('01a299b8-2c99-7e27-9332-66e93aba7a86', 'INVITATION', 'ACCEPTED', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2c24-7e90-95d0-47ededeb90a7', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', '01a299b8-2c87-7611-9acd-4d6886aea9fc', NULL, '', '01a299b8-2bee-7a43-b452-c19db1981b10', false, '01a299b8-2bf9-70fd-8514-9a43b8ed891a', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2cab-7d4b-98d7-e82f44e773d5', 'INVITATION', 'ACCEPTED', '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2ca6-7503-9835-ba75c9da4090', NULL, '', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a3a-75f2-b4fa-1c1e2fe22494', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a299b8-2cb5-79ee-b5e0-636550fa2e24', 'INVITATION', 'ACCEPTED', '01a299b8-2a39-7b79-86e4-aa48b441633b', NULL, '01a299b8-2a39-7b79-86e4-aa48b441633b', '01a299b8-2cb3-74df-9c03-235b464ac1d1', NULL, '', '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', false, '01a299b8-2a3a-75f2-b4fa-1c1e2fe22494', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);


INSERT INTO public.resource_grants VALUES ('01a299b8-2ae4-70f7-99de-26ba69db33f2', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 'ADMIN');
INSERT INTO public.resource_grants VALUES ('01a299b8-2af9-707e-ad71-07ec7040765d', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 'ADMIN');


INSERT INTO public.resources VALUES ('01a299b8-2ae4-70f7-99de-26ba69db33f2', 'workspace', NULL, 'Elm river samples', 'elm river samples', '{}', 1894017600000000);
INSERT INTO public.resources VALUES ('01a299b8-2af9-707e-ad71-07ec7040765d', 'repository', NULL, 'Sensor firmware', 'sensor firmware', '{}', 1894017600000000);


INSERT INTO public.river_job VALUES (1, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.545283+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "ana@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ben Müller invited you to join Oak Ltd.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-29e0-7071-907a-b8e61cb2a72c\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Ben Müller invited you to join Oak Ltd.\n\nSign in with this address to answer: http://127.0.0.1:34155/c/01a299b8-29e0-7071-907a-b8e61cb2a72c\n", "Subject": "Ben Müller invited you to join Oak Ltd.", "MessageID": "01a299b8-29f2-727a-ab68-df16370fba2d", "UnsubscribeURL": ""}, "request": "01a299b8-29f1-77e6-90ae-e9d0b2daf05c"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (2, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.552933+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "ben@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ana Pérez accepted your invitation to Oak Ltd.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-29e0-7071-907a-b8e61cb2a72c\">Open in Kith</a></p>\n</body></html>\n", "Text": "Ana Pérez accepted your invitation to Oak Ltd.\n\nOpen in Kith: http://127.0.0.1:34155/c/01a299b8-29e0-7071-907a-b8e61cb2a72c\n", "Subject": "Ana Pérez accepted your invitation to Oak Ltd.", "MessageID": "01a299b8-29fa-7b0d-89ac-68777127b02d", "UnsubscribeURL": ""}, "request": "01a299b8-29f1-77e6-90ae-e9d0b2daf05c"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (3, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.55474+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "gus@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Hana Sato invited you to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a01-72f7-ac28-3fca4c42371d\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Hana Sato invited you to join Harbour Lab.\n\nSign in with this address to answer: http://127.0.0.1:34155/c/01a299b8-2a01-72f7-ac28-3fca4c42371d\n", "Subject": "Hana Sato invited you to join Harbour Lab.", "MessageID": "01a299b8-2a22-72af-a35b-cb508a6fc57b", "UnsubscribeURL": ""}, "request": "01a299b8-2a21-78df-bf6f-2df28ec6f7b4"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (4, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.556522+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "hana@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist accepted your invitation to Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a01-72f7-ac28-3fca4c42371d\">Open in Kith</a></p>\n</body></html>\n", "Text": "Gus Lindqvist accepted your invitation to Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:34155/c/01a299b8-2a01-72f7-ac28-3fca4c42371d\n", "Subject": "Gus Lindqvist accepted your invitation to Harbour Lab.", "MessageID": "01a299b8-2a26-7821-98de-42bb665fe9b3", "UnsubscribeURL": ""}, "request": "01a299b8-2a21-78df-bf6f-2df28ec6f7b4"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (5, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.557859+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "hana@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor asks to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a01-72f7-ac28-3fca4c42371d/admin/requests\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor asks to join Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:34155/c/01a299b8-2a01-72f7-ac28-3fca4c42371d/admin/requests\n", "Subject": "Dee Okafor asks to join Harbour Lab.", "MessageID": "01a299b8-2a30-7138-82b0-5e27215d981d", "UnsubscribeURL": ""}, "request": "01a299b8-2a2e-7ba7-b6fd-83640573f49f"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (6, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.559323+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "gus@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor asks to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a01-72f7-ac28-3fca4c42371d/admin/requests\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor asks to join Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:34155/c/01a299b8-2a01-72f7-ac28-3fca4c42371d/admin/requests\n", "Subject": "Dee Okafor asks to join Harbour Lab.", "MessageID": "01a299b8-2a30-7917-bafa-a2d4d633b183", "UnsubscribeURL": ""}, "request": "01a299b8-2a2e-7ba7-b6fd-83640573f49f"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (7, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.560832+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "dee@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist invited you to join Founders&#39; Table.</p>\n<blockquote style=\"margin:0;padding-left:1em;border-left:3px solid #ccc\">\nWe meet on the first Thursday. Do come.<br>\n</blockquote>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a89-795a-b78d-2432a33c69d1\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Gus Lindqvist invited you to join Founders'' Table.\n\n> We meet on the first Thursday. Do come.\n\nSign in with this address to answer: http://127.0.0.1:34155/c/01a299b8-2a89-795a-b78d-2432a33c69d1\n", "Subject": "Gus Lindqvist invited you to join Founders'' Table.", "MessageID": "01a299b8-2a92-7e7f-bfde-b2a8cba5f933", "UnsubscribeURL": ""}, "request": "01a299b8-2a92-73cd-8275-7300d0085c14"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (8, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.565158+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "noor@birch.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist invited you to join Founders&#39; Table.</p>\n<blockquote style=\"margin:0;padding-left:1em;border-left:3px solid #ccc\">\nWe meet on the first Thursday. Do come.<br>\n</blockquote>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a89-795a-b78d-2432a33c69d1\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Gus Lindqvist invited you to join Founders'' Table.\n\n> We meet on the first Thursday. Do come.\n\nSign in with this address to answer: http://127.0.0.1:34155/c/01a299b8-2a89-795a-b78d-2432a33c69d1\n", "Subject": "Gus Lindqvist invited you to join Founders'' Table.", "MessageID": "01a299b8-2a92-7eef-82ea-1387cd5abcef", "UnsubscribeURL": ""}, "request": "01a299b8-2a92-73db-9f30-0e2f118e3007"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (9, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.56665+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "dee@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Cy Lee invited you to join River Watchers.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Cy Lee invited you to join River Watchers.\n\nSign in with this address to answer: http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73\n", "Subject": "Cy Lee invited you to join River Watchers.", "MessageID": "01a299b8-2aa6-78dc-81c5-d727b463826e", "UnsubscribeURL": ""}, "request": "01a299b8-2aa6-7156-a075-0de88118a7e4"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (10, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.570085+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor accepted your invitation to River Watchers.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor accepted your invitation to River Watchers.\n\nOpen in Kith: http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73\n", "Subject": "Dee Okafor accepted your invitation to River Watchers.", "MessageID": "01a299b8-2ab1-7cd1-b0a8-ac7b6664ef2a", "UnsubscribeURL": ""}, "request": "01a299b8-2aa6-7156-a075-0de88118a7e4"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (11, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.571538+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "ben@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Cy Lee invited you to join River Watchers.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Cy Lee invited you to join River Watchers.\n\nSign in with this address to answer: http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73\n", "Subject": "Cy Lee invited you to join River Watchers.", "MessageID": "01a299b8-2aba-779f-bcb1-4ce41e138c52", "UnsubscribeURL": ""}, "request": "01a299b8-2ab9-7bcb-bbd2-838eb3f493cb"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (12, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.572479+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ben Müller accepted your invitation to River Watchers.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73\">Open in Kith</a></p>\n</body></html>\n", "Text": "Ben Müller accepted your invitation to River Watchers.\n\nOpen in Kith: http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73\n", "Subject": "Ben Müller accepted your invitation to River Watchers.", "MessageID": "01a299b8-2ac9-7535-82cf-1cbe3ab7cd59", "UnsubscribeURL": ""}, "request": "01a299b8-2ab9-7bcb-bbd2-838eb3f493cb"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (13, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.57331+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor offers to share Sensor firmware with River Watchers.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73/resources\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor offers to share Sensor firmware with River Watchers.\n\nOpen in Kith: http://127.0.0.1:34155/c/01a299b8-2a9c-7eda-b908-c0b5ae55dd73/resources\n", "Subject": "Dee Okafor offers to share Sensor firmware with River Watchers.", "MessageID": "01a299b8-2afc-77b5-84ea-af422c5be969", "UnsubscribeURL": ""}, "request": "01a299b8-2afb-7b7d-a5da-255cf2147a3d"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (14, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.574947+00', NULL, '2026-12-21 17:48:33+00', 2, '{"notification": "01a299b8-2b08-7a7a-a485-95dfc2ef9ced"}', NULL, NULL, 'feed.topic_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (15, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.576+00', NULL, '2026-12-21 17:48:33+00', 2, '{"notification": "01a299b8-2b12-722e-b8ec-26333238302b"}', NULL, NULL, 'feed.topic_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (16, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.576513+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "zed@acorn-fund.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Yara Haddad invited you to join Kelp Foods.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2c24-7e90-95d0-47ededeb90a7\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Yara Haddad invited you to join Kelp Foods.\n\nSign in with this address to answer: http://127.0.0.1:34155/c/01a299b8-2c24-7e90-95d0-47ededeb90a7\n", "Subject": "Yara Haddad invited you to join Kelp Foods.", "MessageID": "01a299b8-2c9a-776f-8106-0a3204b9e95c", "UnsubscribeURL": ""}, "request": "01a299b8-2c99-7e27-9332-66e93aba7a86"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (17, 'scheduled', 0, 200, NULL, '2026-12-21 17:48:34.580866+00', NULL, '2026-12-21 17:48:33+00', 1, '{"message": {"To": "yara@sprout.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Zed Mokoena accepted your invitation to Kelp Foods.</p>\n<p><a href=\"http://127.0.0.1:34155/c/01a299b8-2c24-7e90-95d0-47ededeb90a7\">Open in Kith</a></p>\n</body></html>\n", "Text": "Zed Mokoena accepted your invitation to Kelp Foods.\n\nOpen in Kith: http://127.0.0.1:34155/c/01a299b8-2c24-7e90-95d0-47ededeb90a7\n", "Subject": "Zed Mokoena accepted your invitation to Kelp Foods.", "MessageID": "01a299b8-2ca2-7575-81d4-4a3703b2dded", "UnsubscribeURL": ""}, "request": "01a299b8-2c99-7e27-9332-66e93aba7a86"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);


INSERT INTO public.river_migration VALUES ('main', 1, '2026-12-21 17:48:34.307788+00');
INSERT INTO public.river_migration VALUES ('main', 2, '2026-12-21 17:48:34.31289+00');
INSERT INTO public.river_migration VALUES ('main', 3, '2026-12-21 17:48:34.327638+00');
INSERT INTO public.river_migration VALUES ('main', 4, '2026-12-21 17:48:34.330749+00');
INSERT INTO public.river_migration VALUES ('main', 5, '2026-12-21 17:48:34.339707+00');
INSERT INTO public.river_migration VALUES ('main', 6, '2026-12-21 17:48:34.370735+00');
INSERT INTO public.river_migration VALUES ('main', 7, '2026-12-21 17:48:34.379241+00');
INSERT INTO public.river_migration VALUES ('main', 8, '2026-12-21 17:48:34.39443+00');


INSERT INTO public.role_grants VALUES ('01a299b8-29e1-7c4d-bbd1-007685dfecce', '01a299b8-29e0-77cb-b233-638379a46dcf', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-29f9-749d-8fab-13a7c2de8805', '01a299b8-29e0-77bf-8776-2bba6a980d0a', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a03-7505-ac39-d71bf10ba5e5', '01a299b8-2a01-7cbf-962b-d0239ff2f457', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a25-7499-a64c-e185fd3a018d', '01a299b8-2a01-7c82-b2ae-411cba789227', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a3b-7ccb-ad18-3fa8b25bc2da', '01a299b8-2a3a-7600-8421-122a20d597d2', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a58-7c59-acf2-5e9d3340ee19', '01a299b8-2a55-779f-a667-b305f4b6ad0b', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a7a-7b39-9101-2be044021dcf', '01a299b8-2a55-778f-9df3-53a0c8a1ea7d', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a7a-7b39-9101-2be044021dcf', '01a299b8-2b15-799c-bd99-ced2a5fb318f', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a82-71dc-bbfd-fa0d94144828', '01a299b8-2a55-778f-9df3-53a0c8a1ea7d', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a8a-7674-ab2c-f2e1b072ae87', '01a299b8-2a89-7cd5-b7fe-c5a08cf38d57', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2a9d-7ec6-bddb-2bb3856ef365', '01a299b8-2a9d-747f-bc9b-7d4a7a412cf6', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2aab-7c1e-9a31-11872c1934ee', '01a299b8-2a9d-7476-8f5c-a9a8343bb412', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2ac6-73d6-9d36-3ce101e4f7f8', '01a299b8-2a9d-7476-8f5c-a9a8343bb412', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2b3d-7a18-8e4b-a68cacf23d71', '01a299b8-2b3d-72e8-9e49-77e7ddbf10db', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2b63-756d-a57b-30b93564bd48', '01a299b8-2b3d-72e0-8470-3893ac9ec1d3', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2b94-7ee2-b71a-fccdfc3922a3', '01a299b8-2b6f-7443-81ed-4d65d8e95eec', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2ba6-7aa5-886e-08be2083e1e8', '01a299b8-2ba5-7e96-b810-581dacafb5fb', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2bec-7d63-b445-aa990acd822d', '01a299b8-2bc4-71b8-b981-55c3ae577cbc', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2bfd-761a-849c-461e90760fb9', '01a299b8-2bf9-7123-9866-97a5a97db829', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2c7a-7ce1-851e-b15a89650fe2', '01a299b8-2bf9-7114-bde7-953617c8c653', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2c81-7d5f-a562-b80f627434db', '01a299b8-2c0f-7aef-ba41-a53e5e2bc798', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2c95-78b2-8817-5e025f05f6fc', '01a299b8-2c12-717f-b635-1a5f8fcbbe22', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2c9f-7a6c-8c91-9ca00ba79103', '01a299b8-2bf9-70fd-8514-9a43b8ed891a', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2cad-74b6-9825-0f3381efaf49', '01a299b8-2a3a-75f2-b4fa-1c1e2fe22494', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a299b8-2cb9-75ac-bb8b-dc47b1ed12c2', '01a299b8-2a3a-75f2-b4fa-1c1e2fe22494', 1894017600000000, NULL, NULL);


INSERT INTO public.roles VALUES ('01a299b8-29e0-77b5-b2ae-1a0cc3dd3570', '01a299b8-29e0-7071-907a-b8e61cb2a72c', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-29e0-77bf-8776-2bba6a980d0a', '01a299b8-29e0-7071-907a-b8e61cb2a72c', 'Member', 'member', 20, false, '', '01a299b8-29e0-77b5-b2ae-1a0cc3dd3570', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-29e0-77c3-bf75-6a82e3a9a5e5', '01a299b8-29e0-7071-907a-b8e61cb2a72c', 'Moderator', 'moderator', 60, false, '', '01a299b8-29e0-77bf-8776-2bba6a980d0a', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-29e0-77c7-83a4-c7aa342ccaa6', '01a299b8-29e0-7071-907a-b8e61cb2a72c', 'Admin', 'admin', 80, false, '', '01a299b8-29e0-77c3-bf75-6a82e3a9a5e5', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-29e0-77cb-b233-638379a46dcf', '01a299b8-29e0-7071-907a-b8e61cb2a72c', 'Owner', 'owner', 100, false, '', '01a299b8-29e0-77c7-83a4-c7aa342ccaa6', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a01-7c71-98f5-17b813aa7419', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a01-7c7c-8f50-49ef11f7df6e', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'Member', 'member', 20, false, '', '01a299b8-2a01-7c71-98f5-17b813aa7419', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a01-7c82-b2ae-411cba789227', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'Moderator', 'moderator', 60, false, '', '01a299b8-2a01-7c7c-8f50-49ef11f7df6e', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a01-7c86-8762-298692af9c45', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'Admin', 'admin', 80, false, '', '01a299b8-2a01-7c82-b2ae-411cba789227', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a01-7cbf-962b-d0239ff2f457', '01a299b8-2a01-72f7-ac28-3fca4c42371d', 'Owner', 'owner', 100, false, '', '01a299b8-2a01-7c86-8762-298692af9c45', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a3a-75e5-9bb6-80a6a6de6570', '01a299b8-2a39-7b79-86e4-aa48b441633b', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a3a-75f2-b4fa-1c1e2fe22494', '01a299b8-2a39-7b79-86e4-aa48b441633b', 'Member', 'member', 20, false, '', '01a299b8-2a3a-75e5-9bb6-80a6a6de6570', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a3a-75f7-bf09-37ddfd1e7135', '01a299b8-2a39-7b79-86e4-aa48b441633b', 'Moderator', 'moderator', 60, false, '', '01a299b8-2a3a-75f2-b4fa-1c1e2fe22494', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a3a-75fb-8fb8-e00b7af82210', '01a299b8-2a39-7b79-86e4-aa48b441633b', 'Admin', 'admin', 80, false, '', '01a299b8-2a3a-75f7-bf09-37ddfd1e7135', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a3a-7600-8421-122a20d597d2', '01a299b8-2a39-7b79-86e4-aa48b441633b', 'Owner', 'owner', 100, false, '', '01a299b8-2a3a-75fb-8fb8-e00b7af82210', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a55-7785-8f71-8b2b45d1f91d', '01a299b8-2a55-707f-9b5f-656fc13fae06', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a55-778f-9df3-53a0c8a1ea7d', '01a299b8-2a55-707f-9b5f-656fc13fae06', 'Member', 'member', 20, false, '', '01a299b8-2a55-7785-8f71-8b2b45d1f91d', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a55-7795-a39f-5f51257f94e0', '01a299b8-2a55-707f-9b5f-656fc13fae06', 'Moderator', 'moderator', 60, false, '', '01a299b8-2a55-778f-9df3-53a0c8a1ea7d', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a55-779b-8ec1-dbca95e849b8', '01a299b8-2a55-707f-9b5f-656fc13fae06', 'Admin', 'admin', 80, false, '', '01a299b8-2a55-7795-a39f-5f51257f94e0', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a55-779f-a667-b305f4b6ad0b', '01a299b8-2a55-707f-9b5f-656fc13fae06', 'Owner', 'owner', 100, false, '', '01a299b8-2a55-779b-8ec1-dbca95e849b8', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a89-7cc5-836b-c85e20d2da21', '01a299b8-2a89-795a-b78d-2432a33c69d1', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a89-7ccb-bf9f-d8253919c7e7', '01a299b8-2a89-795a-b78d-2432a33c69d1', 'Member', 'member', 20, false, '', '01a299b8-2a89-7cc5-836b-c85e20d2da21', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a89-7cd0-84f6-dda00fc26314', '01a299b8-2a89-795a-b78d-2432a33c69d1', 'Moderator', 'moderator', 60, false, '', '01a299b8-2a89-7ccb-bf9f-d8253919c7e7', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a89-7cd2-b90b-8a506ea64447', '01a299b8-2a89-795a-b78d-2432a33c69d1', 'Admin', 'admin', 80, false, '', '01a299b8-2a89-7cd0-84f6-dda00fc26314', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a89-7cd5-b7fe-c5a08cf38d57', '01a299b8-2a89-795a-b78d-2432a33c69d1', 'Owner', 'owner', 100, false, '', '01a299b8-2a89-7cd2-b90b-8a506ea64447', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a9d-746a-8e16-e21f9164294a', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a9d-7476-8f5c-a9a8343bb412', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'Member', 'member', 20, false, '', '01a299b8-2a9d-746a-8e16-e21f9164294a', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a9d-7479-8985-1afa904a44ed', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'Moderator', 'moderator', 60, false, '', '01a299b8-2a9d-7476-8f5c-a9a8343bb412', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a9d-747d-9a17-e0ca74c6f605', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'Admin', 'admin', 80, false, '', '01a299b8-2a9d-7479-8985-1afa904a44ed', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2a9d-747f-bc9b-7d4a7a412cf6', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', 'Owner', 'owner', 100, false, '', '01a299b8-2a9d-747d-9a17-e0ca74c6f605', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2b15-799c-bd99-ced2a5fb318f', '01a299b8-2a55-707f-9b5f-656fc13fae06', 'Toolkeeper', 'toolkeeper', 30, true, '#b45309', '01a299b8-2a55-778f-9df3-53a0c8a1ea7d', '[{"effect":"ALLOW","actions":["borrow-tools","lend-tools"],"communityIDs":null},{"effect":"ALLOW","actions":["MANAGE_MESSAGES"],"communityIDs":["01a299b8-2a74-7de9-a56f-e5f7cffc6586"]}]', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2b3d-72d7-bddc-c62e8c22e322', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2b3d-72e0-8470-3893ac9ec1d3', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'Member', 'member', 20, false, '', '01a299b8-2b3d-72d7-bddc-c62e8c22e322', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2b3d-72e3-b9ca-0f640118c2ae', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'Moderator', 'moderator', 60, false, '', '01a299b8-2b3d-72e0-8470-3893ac9ec1d3', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2b3d-72e6-b73e-9da31500f8ea', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'Admin', 'admin', 80, false, '', '01a299b8-2b3d-72e3-b9ca-0f640118c2ae', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2b3d-72e8-9e49-77e7ddbf10db', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'Owner', 'owner', 100, false, '', '01a299b8-2b3d-72e6-b73e-9da31500f8ea', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2b6f-7443-81ed-4d65d8e95eec', '01a299b8-2b3d-7036-815d-fdefcb60b45b', 'Contractor', 'contractor', 15, true, '', '01a299b8-2b3d-72d7-bddc-c62e8c22e322', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a299b8-2b41-76f8-abb6-6a92e6d0cd0b","01a299b8-2b45-71bb-84ff-d3d6fc842a58"]}]', '01a299b8-2b38-7e3e-8126-dbe171445b78', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2ba5-7e7c-9800-4121035b1e69', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2ba5-7e8b-8a6e-851595d272d3', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'Member', 'member', 20, false, '', '01a299b8-2ba5-7e7c-9800-4121035b1e69', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2ba5-7e8f-96a7-0a9d5ff4959d', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'Moderator', 'moderator', 60, false, '', '01a299b8-2ba5-7e8b-8a6e-851595d272d3', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2ba5-7e93-9ca3-afa19333ad31', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'Admin', 'admin', 80, false, '', '01a299b8-2ba5-7e8f-96a7-0a9d5ff4959d', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2ba5-7e96-b810-581dacafb5fb', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'Owner', 'owner', 100, false, '', '01a299b8-2ba5-7e93-9ca3-afa19333ad31', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2bba-7acc-8813-fbc379267c08', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'Student', 'student', 21, true, '', '01a299b8-2ba5-7e8b-8a6e-851595d272d3', '[]', '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2bc2-71e7-996f-16b736ce6187', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'Faculty', 'faculty', 40, true, '', '01a299b8-2ba5-7e8b-8a6e-851595d272d3', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a299b8-2bb9-79ae-98c3-4c928ddf7662"]}]', '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2bc4-71b8-b981-55c3ae577cbc', '01a299b8-2ba5-78d4-b1b7-a4aaf2137c1e', 'Speaker', 'speaker', 15, true, '', '01a299b8-2ba5-7e7c-9800-4121035b1e69', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a299b8-2bad-7f3e-b63d-b507dce54def","01a299b8-2bb4-7299-8255-37abcc193961"]}]', '01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2bf9-70fd-8514-9a43b8ed891a', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2bf9-7114-bde7-953617c8c653', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'Member', 'member', 20, false, '', '01a299b8-2bf9-70fd-8514-9a43b8ed891a', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2bf9-711a-b86a-28f2f15014ae', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'Moderator', 'moderator', 60, false, '', '01a299b8-2bf9-7114-bde7-953617c8c653', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2bf9-7120-b2e5-c8a98c50edbe', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'Admin', 'admin', 80, false, '', '01a299b8-2bf9-711a-b86a-28f2f15014ae', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2bf9-7123-9866-97a5a97db829', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'Owner', 'owner', 100, false, '', '01a299b8-2bf9-7120-b2e5-c8a98c50edbe', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2c0f-7aef-ba41-a53e5e2bc798', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'Startup', 'startup', 21, true, '', '01a299b8-2bf9-7114-bde7-953617c8c653', '[]', '01a299b8-2bee-7a43-b452-c19db1981b10', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a299b8-2c12-717f-b635-1a5f8fcbbe22', '01a299b8-2bf7-7857-96b9-cdb8e0a6d01b', 'Investor', 'investor', 15, true, '', '01a299b8-2bf9-70fd-8514-9a43b8ed891a', '[]', '01a299b8-2bee-7a43-b452-c19db1981b10', 1894017600000000, 1894017600000000);


INSERT INTO public.topic_choices VALUES ('01a299b8-2ad2-7846-865f-9ee4a4f8f847', '01a299b8-2aab-7c1e-9a31-11872c1934ee', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 'UPDATES', true, 71, 'JE3Q65S7FNMFN32OVFRAGKZDB4');
INSERT INTO public.topic_choices VALUES ('01a299b8-2ad4-7e3d-8560-0169be9a60a9', '01a299b8-2a9d-7ec6-bddb-2bb3856ef365', '01a299b8-2a9c-7eda-b908-c0b5ae55dd73', '01a299b8-29ba-7856-8385-c3cb7d3107c7', 'DISCUSSIONS', true, 72, 'W4BBKITVL3XQTEDAS3HBJZZC53');


INSERT INTO public.users VALUES ('01a299b8-2990-718c-bd32-77caa12926ca', 'ana', 'Ana Pérez', 'ana pérez
ana', 'ana@oak.example', 'ana@oak.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-29a6-74bb-a9f8-6fe4eaed7c48', 'hana', 'Hana Sato', 'hana sato
hana', 'hana@harbour.example', 'hana@harbour.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 'ben', 'Ben Müller', 'ben müller
ben', 'ben@oak.example', 'ben@oak.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-29ba-7856-8385-c3cb7d3107c7', 'cy', 'Cy Lee', 'cy lee
cy', 'cy@elm.example', 'cy@elm.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-29c3-7250-a4a5-e3efd3f4ec96', 'dee', 'Dee Okafor', 'dee okafor
dee', 'dee@elm.example', 'dee@elm.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-29d0-7b19-a61c-639cefb608b0', 'gus', 'Gus Lindqvist', 'gus lindqvist
gus', 'gus@harbour.example', 'gus@harbour.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-29d5-7cb8-861a-7dad35d472c3', 'pat', 'Pat O''Neil', 'pat o''neil
pat', 'pat@kith.example', 'pat@kith.example', '', NULL, true, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2b38-7e3e-8126-dbe171445b78', 'ines', 'Ines Duarte', 'ines duarte
ines', 'ines@larch.example', 'ines@larch.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2b61-76f5-8e2c-6d7b50671342', 'sol', 'Sol Virtanen', 'sol virtanen
sol', 'sol@larch.example', 'sol@larch.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2b89-72a9-9a37-12a98ac54571', 'kit', 'Kit Moreau', 'kit moreau
kit', 'kit@freelance.example', 'kit@freelance.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2b9d-7c29-906e-e1fa8e7ea8d8', 'vik', 'Vik Rao', 'vik rao
vik', 'prof.rao@rowan.example', 'prof.rao@rowan.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2bd8-771b-ab3b-e91825422aa3', 'uma', 'Uma Kowalski', 'uma kowalski
uma', 'uma@cs.rowan.example', 'uma@cs.rowan.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2bdd-7381-8522-5d7713acf09d', 'wen', 'Wen Zhou', 'wen zhou
wen', 'wen@robots.example', 'wen@robots.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2bee-7a43-b452-c19db1981b10', 'yara', 'Yara Haddad', 'yara haddad
yara', 'yara@sprout.example', 'yara@sprout.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2c79-7e24-a563-a70d2fc396a0', 'tom', 'Tom Iversen', 'tom iversen
tom', 'tom@kelp.example', 'tom@kelp.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2c87-7611-9acd-4d6886aea9fc', 'zed', 'Zed Mokoena', 'zed mokoena
zed', 'zed@acorn-fund.example', 'zed@acorn-fund.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2ca6-7503-9835-ba75c9da4090', 'sawyer', 'Sawyer', 'sawyer
sawyer', NULL, '', '', NULL, false, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a299b8-2cb3-74df-9c03-235b464ac1d1', 'sapling', 'Sapling (in trial)', 'sapling (in trial)
sapling', NULL, '', '', NULL, false, '01a299b8-29b2-77bd-b72a-cbf39c3eca6a', 1894017600000000, NULL);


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


