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


INSERT INTO public.acceptances VALUES ('01a2a8f4-c5a1-7496-9b92-6c08e588263d', '01a2a8f4-c5c0-740b-9140-38973b488e1f', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a2a8f4-c5a1-7496-9b92-6c08e588263d', '01a2a8f4-c5e4-71ef-a7cc-c65f9a1a703e', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a2a8f4-c5a4-73dc-96e8-43ff96a31969', '01a2a8f4-c5c0-740b-9140-38973b488e1f', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', 1894017600000000);
INSERT INTO public.acceptances VALUES ('01a2a8f4-c5a4-73dc-96e8-43ff96a31969', '01a2a8f4-c5e4-71ef-a7cc-c65f9a1a703e', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', 1894017600000000);


INSERT INTO public.access_tokens VALUES ('01a2a8f4-c596-751f-9f8e-c4552d31a40d', '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', 'BEARER', 'Command line', '379f4d4135fa5f62443906f34976f17ffc0163c5de3f04ae4271109baaaf1be4', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c599-7c32-9bff-03a03d7f6e32', '01a2a8f4-c597-7648-8488-4139972acf82', 'BEARER', 'Command line', '02196042763533e56f3d2fa7361cc2d036b5497cf6ae0670553e5109a09c4f97', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c59d-73fa-8726-1bab623c56a3', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 'BEARER', 'Command line', '90d06c1ab6edb4eee3ddc54f8d7c00645f921aec6bd8eda53f9c70b31c0f5e72', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c5a0-74cb-a280-8cae38596ecc', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 'BEARER', 'Command line', 'de4f57cc2de48c9ed7ab1ef01e54d2846f5cf7a6a15619bc75a01106a8deb86c', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c5a3-773c-b99e-36d54ba3e704', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', 'BEARER', 'Command line', '635a5f4b3b8623f9a400ac6d4743e93ff833ef70ffcea048663b0c4b650781df', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c5a6-774e-a665-92c96d7e461e', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', 'BEARER', 'Command line', '5c83c89d32e97f2a8d1f80449194b6a143e0b88ea928e22b9ea40611cc1c2ae9', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c5a9-79b6-8ccb-0ba871fe1a7a', '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', 'BEARER', 'Command line', '7a9b069b98632b3a3f69a036c4104eb1b3f24d57c52d2ed6c8a7a07c11424f83', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c62c-7153-8cbe-1edaaabd66d6', '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', 'BEARER', 'Command line', '770b9d7e7a07aec5341b54bddbae2b79ae8334ba6b3b2ab937f3c7e574358d75', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c641-7a1c-9b14-ce97b20b6161', '01a2a8f4-c63c-79fe-bba8-0de05ca0b6bc', 'BEARER', 'Command line', '6de9fe1a968eb040ae8b0f64a2f06bfede8b8d5037e86a4fd838d554a656ee0b', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c651-7805-9d03-f973d1119c10', '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', 'BEARER', 'Command line', '11cf508958ca7fb8076db8bea48dca4543c5b58e2f16138527cc4743e3becf11', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c657-77c4-a9b6-31b26b814464', '01a2a8f4-c655-78de-a06f-872ff0516f7a', 'BEARER', 'Command line', 'c1cd69007f0faa5ef9c623d0d9162972b87728871e1215ff074a256149aadef0', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c671-74de-8a11-35d052a450ca', '01a2a8f4-c66f-7564-be55-e386d5bd7a7d', 'BEARER', 'Command line', '6cfee8d0eb150215145072c8f594fb2e1cb11508530fd7481b588f5343324a17', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c674-7004-bad0-f4be050bdcb7', '01a2a8f4-c672-70f4-aca0-3799d379fd36', 'BEARER', 'Command line', 'c99d4caf0f875e296ce8e420fa045759d6b0c25728ca4c59435b82a4af04715e', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c679-7329-8e1d-44e1c03ed562', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', 'BEARER', 'Command line', '976f0899fed74cb0159ac8ede1e26381db9874ca4f448c4ed823980479fed9e2', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c6a7-79c9-af7a-0b4f3aad04f1', '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', 'BEARER', 'Command line', '0f160767b9a16cc5ff4dd5f2a3449504c7926ebb9a3da56407c90226ec5ba391', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c6ac-7591-a955-1a469a26aa7a', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', 'BEARER', 'Command line', '0a382a2aa9a54c5047837a40536016911d87ffa324082cca687a707235ec2340', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c6b6-7152-85a1-d1e8bd59ef81', '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', 'BEARER', 'Bot', '47d881cf3854b8ab0a3aef1c8a4ae60020ba0d89eb06a41c5c81b9cd872fa195', 1894017600000000, NULL);
INSERT INTO public.access_tokens VALUES ('01a2a8f4-c6bf-7370-b036-5bec9e6a186e', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', 'BEARER', 'Bot', '805b1196a1630de3e637c037fe1d8d13a32d8be78f6d38bc0e40c1d35fc8529a', 1894017600000000, NULL);


INSERT INTO public.admissions VALUES ('01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);
INSERT INTO public.admissions VALUES ('01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c658-74d7-beca-39d9b54ad230', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":[{"method":"DOMAIN","emailPattern":"prof.*","roleID":"01a2a8f4-c661-7c4c-bd8e-118dc0ef48f1","priority":1}],"cleanupEnabled":true,"cleanupRules":[{"method":"INVITE","action":"RESTRICT","afterSeconds":null,"atDate":"2030-05-07T12:00:00Z","afterInactiveSeconds":null}]}', 0, NULL, NULL);
INSERT INTO public.admissions VALUES ('01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c679-7e83-ba64-214a7aab7033', '{"name":"","description":"","list":{"enabled":true,"patterns":["*@acorn-fund.example"],"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"CUSTOM","logic":"DOMAIN OR (INVITE AND EMAIL_LIST)","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, NULL, NULL);
INSERT INTO public.admissions VALUES ('01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c679-7e83-ba64-214a7aab7033', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);
INSERT INTO public.admissions VALUES ('01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', '01a2a8f4-c679-7e83-ba64-214a7aab7033', '{"name":"","description":"","list":{"enabled":true,"patterns":null,"roleID":"","expiresAt":null,"allowDomainOverride":false},"domains":{"enabled":true,"requireVerification":true,"allowEmailOverride":false},"invites":{"enabled":true,"types":["ONE_TIME","LIMITED","TIMED","PERMANENT"],"maxUses":null,"maxDurationSeconds":null,"allowedRoleIDs":null,"requireEmailMatch":false,"requireApproval":false},"combine":"ANY","logic":"","priority":["EMAIL_LIST","DOMAIN","INVITE"],"conflicts":"MOST_PERMISSIVE","defaultRoleID":"","roleRules":null,"cleanupEnabled":true,"cleanupRules":null}', 0, '0', NULL);


INSERT INTO public.attachments VALUES ('01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c613-7dd0-8629-2a2b5021638a', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 1894017600000000);


INSERT INTO public.bot_events VALUES (173, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', 'SPAWN', 1894017600000000, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, NULL, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 'null', NULL, NULL);
INSERT INTO public.bot_events VALUES (181, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', 'MEMBER_ENTERS', 1894017600000000, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 'null', NULL, NULL);
INSERT INTO public.bot_events VALUES (183, '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', 'MEMBERSHIP_RULES_ACTION', 1894017600000000, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, NULL, NULL, '{"membershipRule":"GUIDE_EMAILS","membershipAction":"CREATED","contributorID":"01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48"}', 'EVENT_SWALLOWED', 'SPAWN');
INSERT INTO public.bot_events VALUES (186, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', 'MESSAGE', 1894017600000000, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6c7-712a-ae3a-c641cead693e', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', 'null', NULL, NULL);


INSERT INTO public.bot_rooms VALUES ('01a2a8f4-c6bb-76ae-b9ff-cc7b91ed8f79', '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', true, '', false, NULL, NULL, NULL, 9223372036854775807);
INSERT INTO public.bot_rooms VALUES ('01a2a8f4-c6bb-76b2-8cd5-c013816d886b', '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', '01a2a8f4-c5dd-704c-8a2d-1e6b804d8214', '01a2a8f4-c5dd-704c-8a2d-1e6b804d8214', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', false, '', false, NULL, NULL, NULL, 9223372036854775807);
INSERT INTO public.bot_rooms VALUES ('01a2a8f4-c6c5-7b06-87a1-f5cc2d806376', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', true, 'GUIDE_EMAILS', false, NULL, NULL, NULL, NULL);
INSERT INTO public.bot_rooms VALUES ('01a2a8f4-c6c5-7b0b-993b-b8cde8a98db5', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', '01a2a8f4-c5dd-704c-8a2d-1e6b804d8214', '01a2a8f4-c5dd-704c-8a2d-1e6b804d8214', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', false, '', false, NULL, NULL, NULL, 9223372036854775807);


INSERT INTO public.bots VALUES ('01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', '["oak.example"]', 'null', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', 'I am still switched off here, and have not read your post. An admin can see why in the list of members.', 'I am switched on here now. I cannot read what was posted while I was off.');
INSERT INTO public.bots VALUES ('01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', 'null', '["ana@oak.example"]', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', 'I am still switched off here, and have not read your post. An admin can see why in the list of members.', 'I am switched on here now. I cannot read what was posted while I was off.');


INSERT INTO public.communities VALUES ('01a2a8f4-c5ab-722a-8731-eb665c347702', 'ORGANIZATION', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', 'oak', 'Oak Ltd', 'Timber engineering since 1962.', 'oak ltd
oak', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'HUB', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'harbour', 'Harbour Lab', 'Companies and researchers working on a cleaner port.', 'harbour lab
harbour', '', false, NULL, '01a2a8f4-c5c0-740b-9140-38973b488e1f', '[{"id":"01a2a8f4-c5c1-7df3-90c5-93fab79bb68d","text":"What would you like to work on?","required":true},{"id":"01a2a8f4-c5c1-7df8-8c5a-b67d3a644445","text":"Who told you about us?","required":false}]', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5c3-7419-91c3-6798bebeed76', 'CHALLENGE', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'shore-power', 'Shore Power', 'Let ships switch their engines off at the quay.', 'shore power
shore-power', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5c5-74ad-8550-833087dcf3c0', 'OPPORTUNITY', '01a2a8f4-c5c3-7419-91c3-6798bebeed76', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'pier-4-pilot', 'Pier 4 Pilot', 'One berth, one ferry, one winter.', 'pier 4 pilot
pier-4-pilot', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5c6-7dd1-bebe-86ae81d5ab7b', 'CHALLENGE', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'clean-water', 'Clean Water', 'Measure what flows into the basin, and stop it.', 'clean water
clean-water', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5c8-7243-a997-ca9f443e780e', 'CHALLENGE', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'steering', 'Steering Group', 'Budget and partners.', 'steering group
steering', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'HUB', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'oak-workshop', 'Oak Workshop', 'A private hub that anyone at Oak Ltd may join.', 'oak workshop
oak-workshop', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5dd-704c-8a2d-1e6b804d8214', 'CHALLENGE', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'tall-timber', 'Tall Timber', 'Twelve storeys, no concrete core.', 'tall timber
tall-timber', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5df-77e4-ae1e-42255c615247', 'HUB', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'commons', 'Makers'' Commons', 'Open to everyone who mends, builds or teaches.', 'makers'' commons
commons', '', false, NULL, '01a2a8f4-c5e4-71ef-a7cc-c65f9a1a703e', 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5eb-74ef-aa51-400fd10fad0b', 'CHALLENGE', '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'repair-cafe', 'Repair Café', 'First Saturday of the month.', 'repair café
repair-cafe', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'HUB', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'founders-table', 'Founders'' Table', 'A monthly dinner, by invitation only.', 'founders'' table
founders-table', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'GROUP', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'river watchers', 'River Watchers', 'We measure the Elm river every week, and share what we find.', 'river watchers
river watchers', 'Project', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'HUB', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'larch', 'Larch Engineering', 'Staff join by their work address, and contractors by links that last 90 days.', 'larch engineering
larch', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c630-7162-b4a6-047712ab013b', 'CHALLENGE', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'footbridge', 'Footbridge', 'Staff and contractors.', 'footbridge
footbridge', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c632-715c-918f-e2cdd2091a09', 'CHALLENGE', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'tunnel-survey', 'Tunnel Survey', 'Staff and contractors.', 'tunnel survey
tunnel-survey', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c633-7b1f-8640-9b0db3e7bed0', 'CHALLENGE', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'staff-room', 'Staff Room', 'Closed to anyone external, whatever their role.', 'staff room
staff-room', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c658-74d7-beca-39d9b54ad230', 'HUB', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'rowan', 'Rowan University', 'Students and faculty join by their address, and speakers by a link for one semester.', 'rowan university
rowan', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c65b-7038-9d7d-b70b9d4fa60c', 'CHALLENGE', '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'robotics-talks', 'Robotics Talks', 'Archives itself when the semester ends.', 'robotics talks
robotics-talks', '', false, 1904385600000000, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c65c-7b83-aea4-f5a1553667d5', 'CHALLENGE', '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'student-projects', 'Student Projects', 'Each has a mentor.', 'student projects
student-projects', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c65d-7bf6-9d76-63c230e7d81f', 'OPPORTUNITY', '01a2a8f4-c65c-7b83-aea4-f5a1553667d5', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'walking-robot', 'Walking Robot', 'Mentored by this semester''s speaker.', 'walking robot
walking-robot', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c65e-7e44-aafa-42678592575c', 'CHALLENGE', '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'faculty-lounge', 'Faculty Lounge', 'For the faculty alone.', 'faculty lounge
faculty-lounge', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c679-7e83-ba64-214a7aab7033', 'HUB', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'sprout', 'Sprout Accelerator', 'Startups join by their domain. Investors need a link and an address at a listed fund.', 'sprout accelerator
sprout', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c67c-7a1b-b486-b6d33bbb3ebd', 'CHALLENGE', '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'pitch-night', 'Pitch Night', 'Open to every startup.', 'pitch night
pitch-night', '', false, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c687-7843-84ab-b77ef7a69111', 'CHALLENGE', '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'kelp', 'Kelp Foods', 'For its own people, and the investors they invite.', 'kelp foods
kelp', '', true, NULL, NULL, 'null', 1894017600000000);
INSERT INTO public.communities VALUES ('01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', 'CHALLENGE', '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'moss', 'Moss Roofs', 'For its own people, and the investors they invite.', 'moss roofs
moss', '', true, NULL, NULL, 'null', 1894017600000000);


INSERT INTO public.community_rules VALUES ('01a2a8f4-c5c0-740b-9140-38973b488e1f', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 1, '1. What is shared in the Lab stays in the Lab.
2. Credit the people whose work you build on.
3. Disagree with ideas, never with people.', 1894017600000000);
INSERT INTO public.community_rules VALUES ('01a2a8f4-c5e4-71ef-a7cc-c65f9a1a703e', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 1, 'Be kind. Put tools back. Nothing for sale.', 1894017600000000);


INSERT INTO public.contributors VALUES ('01a2a8f4-c590-701b-a8ee-3c2e2a148a29');
INSERT INTO public.contributors VALUES ('01a2a8f4-c597-7648-8488-4139972acf82');
INSERT INTO public.contributors VALUES ('01a2a8f4-c59a-7c44-89a9-b6d69791435a');
INSERT INTO public.contributors VALUES ('01a2a8f4-c59e-7196-8892-c6ce24ea2c40');
INSERT INTO public.contributors VALUES ('01a2a8f4-c5a1-7496-9b92-6c08e588263d');
INSERT INTO public.contributors VALUES ('01a2a8f4-c5a4-73dc-96e8-43ff96a31969');
INSERT INTO public.contributors VALUES ('01a2a8f4-c5a7-736f-88c1-702a57e4e03d');
INSERT INTO public.contributors VALUES ('01a2a8f4-c5ab-722a-8731-eb665c347702');
INSERT INTO public.contributors VALUES ('01a2a8f4-c629-7c7c-8ab3-bd06679438f6');
INSERT INTO public.contributors VALUES ('01a2a8f4-c63c-79fe-bba8-0de05ca0b6bc');
INSERT INTO public.contributors VALUES ('01a2a8f4-c64c-7942-be7b-6c27745bd4ba');
INSERT INTO public.contributors VALUES ('01a2a8f4-c655-78de-a06f-872ff0516f7a');
INSERT INTO public.contributors VALUES ('01a2a8f4-c66f-7564-be55-e386d5bd7a7d');
INSERT INTO public.contributors VALUES ('01a2a8f4-c672-70f4-aca0-3799d379fd36');
INSERT INTO public.contributors VALUES ('01a2a8f4-c677-75e8-b975-5f5adde79fcb');
INSERT INTO public.contributors VALUES ('01a2a8f4-c6a4-77f1-a01c-3b2269247fcf');
INSERT INTO public.contributors VALUES ('01a2a8f4-c6aa-77d1-81f2-036f4111efd1');
INSERT INTO public.contributors VALUES ('01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52');
INSERT INTO public.contributors VALUES ('01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48');


INSERT INTO public.counter VALUES (1, 186, 2407977283232861236);


INSERT INTO public.domains VALUES ('01a2a8f4-c635-7a71-b962-be074dc12c91', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'larch.example', 'DIP4P4F3MPLKS4ZLC6CZB663Y4', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a8f4-c665-7c45-abff-a958e67c79ba', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'rowan.example', 'W5FHE5GMJ6OXX6XTAXZ57IPLVZ', true, false, '01a2a8f4-c65f-7e9b-bc16-54f343a187f9', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a8f4-c682-79b2-aad6-768fa469fe40', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'sprout.example', '24WOW4F5NLKA44TOAGU3WP6V4A', false, false, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a8f4-c689-79da-b55e-de265e557706', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'kelp.example', '7BFM6SCVTUV5IVHBY2IDRE3NID', false, false, '01a2a8f4-c67e-776f-940d-3b82f9b9bb57', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a8f4-c68e-7c52-8767-445e5634a43f', '01a2a8f4-c687-7843-84ab-b77ef7a69111', 'kelp.example', 'FND44WVU6LPLQAJI33KOYIAHHF', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a8f4-c697-7769-9122-305f53c05687', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'moss.example', 'O6D4DWJFU7QPHDJK5A6CNDUAYQ', false, false, '01a2a8f4-c67e-776f-940d-3b82f9b9bb57', 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);
INSERT INTO public.domains VALUES ('01a2a8f4-c69c-7cd5-a725-5902b64a94a9', '01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', 'moss.example', 'U3NHZQJCEPRKOBJL2GNEYM6R23', false, true, NULL, 'null', 'null', 'ATTESTED', 1894017600000000, NULL, NULL);


INSERT INTO public.events VALUES (1, 9208049794411226184, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', false, '{}');
INSERT INTO public.events VALUES (2, 9030504547697205209, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', false, '{}');
INSERT INTO public.events VALUES (3, 4254954309507451203, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', false, '{"tokenID":"01a2a8f4-c596-751f-9f8e-c4552d31a40d"}');
INSERT INTO public.events VALUES (4, 2664029872019874368, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c597-7648-8488-4139972acf82', false, '{}');
INSERT INTO public.events VALUES (5, 3188741515865118842, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c597-7648-8488-4139972acf82', false, '{}');
INSERT INTO public.events VALUES (6, 7958747141374252274, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c597-7648-8488-4139972acf82', false, '{"tokenID":"01a2a8f4-c599-7c32-9bff-03a03d7f6e32"}');
INSERT INTO public.events VALUES (7, 1814499594033140501, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{}');
INSERT INTO public.events VALUES (8, 1283774464123505207, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{}');
INSERT INTO public.events VALUES (9, 2062569537950825125, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{"tokenID":"01a2a8f4-c59d-73fa-8726-1bab623c56a3"}');
INSERT INTO public.events VALUES (10, 2522583638670530336, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '{}');
INSERT INTO public.events VALUES (11, 2043954722723520764, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '{}');
INSERT INTO public.events VALUES (12, 4571080462006365943, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '{"tokenID":"01a2a8f4-c5a0-74cb-a280-8cae38596ecc"}');
INSERT INTO public.events VALUES (13, 2027114725413327074, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{}');
INSERT INTO public.events VALUES (14, 6668034481317575, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{}');
INSERT INTO public.events VALUES (15, 5475457421611124093, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"tokenID":"01a2a8f4-c5a3-773c-b99e-36d54ba3e704"}');
INSERT INTO public.events VALUES (16, 591725291255603361, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{}');
INSERT INTO public.events VALUES (17, 5780993182588987543, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{}');
INSERT INTO public.events VALUES (18, 8612304066102655587, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{"tokenID":"01a2a8f4-c5a6-774e-a665-92c96d7e461e"}');
INSERT INTO public.events VALUES (19, 5575618460459100260, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', false, '{}');
INSERT INTO public.events VALUES (20, 4759380104402714263, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', false, '{}');
INSERT INTO public.events VALUES (21, 4329610027122466231, 'user.updated', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', false, '{"platformAdmin":true}');
INSERT INTO public.events VALUES (22, 5577335837682478823, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', false, '{"tokenID":"01a2a8f4-c5a9-79b6-8ccb-0ba871fe1a7a"}');
INSERT INTO public.events VALUES (23, 5450030587958619235, 'community.created', 2, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, false, '{"kind":"ORGANIZATION","private":false}');
INSERT INTO public.events VALUES (24, 5135199070251045431, 'member.joined', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5ad-7d27-947a-0ecdb730cbcf","roleID":"01a2a8f4-c5ab-7e80-9253-660f09f8a071","route":"CREATED"}');
INSERT INTO public.events VALUES (25, 1942659826192727974, 'request.opened', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c5b3-7209-9b01-651cae85b497"}');
INSERT INTO public.events VALUES (26, 5612412336137455373, 'request.accepted', 0, 1894017600000000, '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', false, '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c5b3-7209-9b01-651cae85b497"}');
INSERT INTO public.events VALUES (27, 5078613754467812683, 'member.joined', 1, 1894017600000000, '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', false, '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5b6-7ca7-93d1-8b01d1736021","roleID":"01a2a8f4-c5ab-7e6f-93b5-3234b46e2214","route":"INVITATION"}');
INSERT INTO public.events VALUES (28, 5277688329859736368, 'community.created', 2, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (29, 2630989947496994595, 'member.joined', 1, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c597-7648-8488-4139972acf82', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5bc-7508-bafa-f0312fd6ff14","roleID":"01a2a8f4-c5bb-73d6-b005-14c853d05a90","route":"CREATED"}');
INSERT INTO public.events VALUES (30, 5385450159620987956, 'rules.published', 2, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, false, '{"rulesID":"01a2a8f4-c5c0-740b-9140-38973b488e1f","version":1}');
INSERT INTO public.events VALUES (31, 5179884836930891483, 'form.changed', 2, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, false, '{"questions":2}');
INSERT INTO public.events VALUES (32, 2380946421689414064, 'community.created', 2, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5c3-7419-91c3-6798bebeed76', '01a2a8f4-c5c3-7419-91c3-6798bebeed76', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (33, 1832008872312046958, 'community.created', 2, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5c3-7419-91c3-6798bebeed76', '01a2a8f4-c5c5-74ad-8550-833087dcf3c0', NULL, false, '{"kind":"OPPORTUNITY","private":false}');
INSERT INTO public.events VALUES (34, 7343682335948549958, 'community.created', 2, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5c6-7dd1-bebe-86ae81d5ab7b', '01a2a8f4-c5c6-7dd1-bebe-86ae81d5ab7b', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (35, 6515434941616528419, 'community.created', 2, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5c8-7243-a997-ca9f443e780e', '01a2a8f4-c5c8-7243-a997-ca9f443e780e', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (36, 5626754978189132560, 'request.opened', 0, 1894017600000000, '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c5c9-7a30-8967-3323e199373c"}');
INSERT INTO public.events VALUES (37, 1933982903541821789, 'rules.accepted', 0, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{"rulesID":"01a2a8f4-c5c0-740b-9140-38973b488e1f"}');
INSERT INTO public.events VALUES (38, 6134182744243301728, 'request.accepted', 0, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c5c9-7a30-8967-3323e199373c"}');
INSERT INTO public.events VALUES (39, 2404710096757236479, 'member.joined', 1, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5cd-7092-b8bc-2257c34f0dd8","roleID":"01a2a8f4-c5bb-73cd-bd67-1271b2b68cd0","route":"INVITATION"}');
INSERT INTO public.events VALUES (40, 3507939060881545402, 'rules.accepted', 0, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"rulesID":"01a2a8f4-c5c0-740b-9140-38973b488e1f"}');
INSERT INTO public.events VALUES (41, 6777737007241434241, 'request.opened', 0, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"kind":"APPLICATION","requestID":"01a2a8f4-c5d1-7c58-9c52-af355e47530a"}');
INSERT INTO public.events VALUES (42, 8977385077472147452, 'community.created', 2, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (43, 2371563132087012612, 'member.joined', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5d5-7d9a-be21-9854b086b75e","roleID":"01a2a8f4-c5d5-734b-8b32-073b6ed2f7cf","route":"CREATED"}');
INSERT INTO public.events VALUES (44, 5581009735774496200, 'preference.changed', 4, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, false, '{"after":["01a2a8f4-c5ab-722a-8731-eb665c347702"],"before":[],"preference":"MEMBERSHIP_JOIN_FROM_ORGANIZATIONS"}');
INSERT INTO public.events VALUES (45, 7907220777686305843, 'preference.changed', 4, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"}');
INSERT INTO public.events VALUES (46, 7750900700348611071, 'community.created', 2, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c5dd-704c-8a2d-1e6b804d8214', '01a2a8f4-c5dd-704c-8a2d-1e6b804d8214', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (47, 2612716918122124150, 'community.created', 2, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (48, 3560140455909636754, 'member.joined', 1, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5e0-75bb-82ca-7b46b113cbf9","roleID":"01a2a8f4-c5df-7b2a-8361-1ab311964fe9","route":"CREATED"}');
INSERT INTO public.events VALUES (49, 434645749896520384, 'rules.published', 2, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, false, '{"rulesID":"01a2a8f4-c5e4-71ef-a7cc-c65f9a1a703e","version":1}');
INSERT INTO public.events VALUES (50, 3759367841878910560, 'preference.changed', 4, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_JOIN_FROM_ANYONE"}');
INSERT INTO public.events VALUES (51, 8629192194318674581, 'preference.changed', 4, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, false, '{"after":true,"before":false,"preference":"VISIBILITY_ANONYMOUS_READ_ACCESS"}');
INSERT INTO public.events VALUES (52, 3598099452394991399, 'preference.changed', 4, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, false, '{"after":true,"before":false,"preference":"MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES"}');
INSERT INTO public.events VALUES (53, 5792100162794273300, 'community.created', 2, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c5eb-74ef-aa51-400fd10fad0b', '01a2a8f4-c5eb-74ef-aa51-400fd10fad0b', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (54, 6227945071733826209, 'rules.accepted', 0, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"rulesID":"01a2a8f4-c5e4-71ef-a7cc-c65f9a1a703e"}');
INSERT INTO public.events VALUES (55, 1092312782200794642, 'member.joined', 1, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5ed-77ed-b2c5-3459999494c0","roleID":"01a2a8f4-c5df-7b1f-ade7-98808362b472","route":"JOINED"}');
INSERT INTO public.events VALUES (56, 4942318428326641314, 'rules.accepted', 0, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{"rulesID":"01a2a8f4-c5e4-71ef-a7cc-c65f9a1a703e"}');
INSERT INTO public.events VALUES (57, 4943445376158946819, 'member.joined', 1, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5f1-71cc-afab-fdb566b7bfa4","roleID":"01a2a8f4-c5df-7b1f-ade7-98808362b472","route":"JOINED"}');
INSERT INTO public.events VALUES (58, 1353382291417256458, 'community.created', 2, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (59, 7457391999423498263, 'member.joined', 1, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c5f5-74cd-b874-a4a817622f44","roleID":"01a2a8f4-c5f4-7766-82b0-4c48f31f10df","route":"CREATED"}');
INSERT INTO public.events VALUES (60, 8239319944596746523, 'preference.changed', 4, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, false, '{"after":false,"before":true,"preference":"MEMBERSHIP_APPLICATIONS_ALLOWED"}');
INSERT INTO public.events VALUES (61, 4074477663240646612, 'request.opened', 0, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, false, '{"kind":"INVITATION","requestID":"01a2a8f4-c5fb-7a22-99b9-b1c7f961aec7"}');
INSERT INTO public.events VALUES (62, 5983734309644155513, 'request.opened', 0, 1894017600000000, '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, false, '{"kind":"INVITATION","requestID":"01a2a8f4-c5fb-7a30-9184-56f12aff2c8f"}');
INSERT INTO public.events VALUES (63, 4116476919697030439, 'community.created', 2, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, false, '{"kind":"GROUP","private":false}');
INSERT INTO public.events VALUES (64, 2095195053157247138, 'member.joined', 1, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c600-7190-b5af-fac5491b74ea","roleID":"01a2a8f4-c5ff-76e7-859e-749dea6b64f0","route":"CREATED"}');
INSERT INTO public.events VALUES (65, 7955021352781558378, 'request.opened', 0, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c603-7a4e-9db2-9ea397399609"}');
INSERT INTO public.events VALUES (66, 7931595715848719691, 'request.accepted', 0, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c603-7a4e-9db2-9ea397399609"}');
INSERT INTO public.events VALUES (67, 2219175067797959459, 'member.joined', 1, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c606-78dc-ad17-ebfc97c0a48b","roleID":"01a2a8f4-c5ff-76de-9b24-72c1558f35d3","route":"INVITATION"}');
INSERT INTO public.events VALUES (68, 4696637532536843026, 'request.opened', 0, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c60a-7887-9c27-4e1bd6b572d1"}');
INSERT INTO public.events VALUES (69, 2143431066590946787, 'request.accepted', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c60a-7887-9c27-4e1bd6b572d1"}');
INSERT INTO public.events VALUES (70, 37463032089912263, 'member.joined', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c60c-7ef9-b2ae-f2265d894c37","roleID":"01a2a8f4-c5ff-76de-9b24-72c1558f35d3","route":"INVITATION"}');
INSERT INTO public.events VALUES (71, 4111710088980457906, 'feed.topic_changed', 0, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, NULL, NULL, NULL, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"enabled":true,"membershipID":"01a2a8f4-c606-78dc-ad17-ebfc97c0a48b","topic":"UPDATES"}');
INSERT INTO public.events VALUES (72, 2007399628414867087, 'feed.topic_changed', 0, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, NULL, NULL, NULL, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '{"enabled":true,"membershipID":"01a2a8f4-c600-7190-b5af-fac5491b74ea","topic":"DISCUSSIONS"}');
INSERT INTO public.events VALUES (73, 3816329236419236623, 'resource.created', 0, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, NULL, NULL, NULL, NULL, false, '{"resourceID":"01a2a8f4-c613-7dd0-8629-2a2b5021638a"}');
INSERT INTO public.events VALUES (74, 8833361107852262454, 'resource.attached', 0, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, false, '{"resourceID":"01a2a8f4-c613-7dd0-8629-2a2b5021638a"}');
INSERT INTO public.events VALUES (75, 7101867957660108369, 'resource.created', 0, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, NULL, NULL, NULL, NULL, false, '{"resourceID":"01a2a8f4-c617-70db-996d-681d04e5c2fb"}');
INSERT INTO public.events VALUES (76, 2800710569907108663, 'request.opened', 0, 1894017600000000, '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, false, '{"kind":"OFFERED_TO_COMMUNITY","requestID":"01a2a8f4-c618-7528-81fc-5880c21e22d3","resourceID":"01a2a8f4-c617-70db-996d-681d04e5c2fb"}');
INSERT INTO public.events VALUES (77, 2032025756666754875, 'post.created', 0, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '{"kind":"UPDATE","postID":"01a2a8f4-c61b-73a0-aa55-b2a75302ed6a"}');
INSERT INTO public.events VALUES (78, 3688617444171323988, 'feed.delivered', 0, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, NULL, NULL, NULL, NULL, false, '{"count":1}');
INSERT INTO public.events VALUES (79, 12000936963910160, 'post.created', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{"kind":"DISCUSSION","postID":"01a2a8f4-c61d-7d10-b7a2-cb4c972d61b6"}');
INSERT INTO public.events VALUES (80, 1507005981009941306, 'feed.delivered', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, NULL, false, '{"count":1}');
INSERT INTO public.events VALUES (81, 5204556381050472732, 'role.created', 4, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, false, '{"after":{"color":"#b45309","inheritsID":"01a2a8f4-c5df-7b1f-ade7-98808362b472","name":"Toolkeeper","permissions":[{"actions":["borrow-tools","lend-tools"],"communityIDs":null,"condition":null,"effect":"ALLOW"},{"actions":["MANAGE_MESSAGES"],"communityIDs":["01a2a8f4-c5eb-74ef-aa51-400fd10fad0b"],"condition":null,"effect":"ALLOW"}],"position":30},"before":null,"roleID":"01a2a8f4-c61f-7e8b-be87-96640aea83ee"}');
INSERT INTO public.events VALUES (82, 6367045991145185309, 'role.assigned', 1, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, '{"expiresAt":null,"roleID":"01a2a8f4-c61f-7e8b-be87-96640aea83ee"}');
INSERT INTO public.events VALUES (83, 7562128752177522744, 'policy.created', 4, 1894017600000000, '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, false, '{"after":{"expiresAt":null,"memberOf":["01a2a8f4-c5ab-722a-8731-eb665c347702"],"name":"Oak Ltd borrows by day","permissions":[{"actions":["borrow-tools"],"communityIDs":null,"condition":"now.getHours(\"Europe/London\") \u003e= 8 \u0026\u0026 now.getHours(\"Europe/London\") \u003c 20","effect":"ALLOW"}],"roleIDs":null,"userIDs":null,"variables":{}},"before":null,"policyID":"01a2a8f4-c624-7561-9a13-34dd0e3066b2"}');
INSERT INTO public.events VALUES (84, 5261042001865254193, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '{}');
INSERT INTO public.events VALUES (85, 7230861133767632326, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '{}');
INSERT INTO public.events VALUES (86, 4751362152256220290, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '{"tokenID":"01a2a8f4-c62c-7153-8cbe-1edaaabd66d6"}');
INSERT INTO public.events VALUES (87, 6460781346723709022, 'community.created', 2, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (88, 7536046161576897944, 'member.joined', 1, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c62d-7ebc-9158-8dd44ef98920","roleID":"01a2a8f4-c62d-7506-bdfc-75fa7b3b8633","route":"CREATED"}');
INSERT INTO public.events VALUES (89, 422368732080874611, 'community.created', 2, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c630-7162-b4a6-047712ab013b', '01a2a8f4-c630-7162-b4a6-047712ab013b', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (90, 7126205876956154324, 'community.created', 2, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c632-715c-918f-e2cdd2091a09', '01a2a8f4-c632-715c-918f-e2cdd2091a09', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (91, 8490221204292295408, 'community.created', 2, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c633-7b1f-8640-9b0db3e7bed0', '01a2a8f4-c633-7b1f-8640-9b0db3e7bed0', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (92, 4625548139672300791, 'domain.saved', 4, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, false, '{"autoJoin":true,"domainID":"01a2a8f4-c635-7a71-b962-be074dc12c91","roleID":""}');
INSERT INTO public.events VALUES (93, 5037554323866328914, 'domain.verified', 4, 1894017600000000, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', true, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, false, '{"domainID":"01a2a8f4-c635-7a71-b962-be074dc12c91","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (94, 8704664409572298022, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c63c-79fe-bba8-0de05ca0b6bc', false, '{}');
INSERT INTO public.events VALUES (95, 7345140405688141458, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c63c-79fe-bba8-0de05ca0b6bc', false, '{}');
INSERT INTO public.events VALUES (96, 1827605699422649323, 'member.joined', 1, 1894017600000000, NULL, false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c63c-79fe-bba8-0de05ca0b6bc', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c63d-7ce7-9ea4-11c41120e70d","roleID":"01a2a8f4-c62d-74fe-ac3a-c3288345499b","route":"DOMAIN"}');
INSERT INTO public.events VALUES (97, 8000302330383539772, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c63c-79fe-bba8-0de05ca0b6bc', false, '{"tokenID":"01a2a8f4-c641-7a1c-9b14-ce97b20b6161"}');
INSERT INTO public.events VALUES (98, 1589482295109730237, 'role.created', 4, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a8f4-c62d-74f6-a29a-303f33196f12","name":"Contractor","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a8f4-c630-7162-b4a6-047712ab013b","01a2a8f4-c632-715c-918f-e2cdd2091a09"],"condition":null,"effect":"ALLOW"}],"position":15},"before":null,"roleID":"01a2a8f4-c643-773f-a645-4c68dbe86243"}');
INSERT INTO public.events VALUES (99, 2006770967837584846, 'policy.created', 4, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c633-7b1f-8640-9b0db3e7bed0', '01a2a8f4-c633-7b1f-8640-9b0db3e7bed0', NULL, false, '{"after":{"expiresAt":null,"memberOf":["01a2a8f4-c62d-724c-a215-157ae90d1f7d","01a2a8f4-c633-7b1f-8640-9b0db3e7bed0"],"name":"Staff only","permissions":[{"actions":["*"],"communityIDs":null,"condition":"user.external","effect":"DENY"}],"roleIDs":null,"userIDs":null,"variables":{}},"before":null,"policyID":"01a2a8f4-c646-7a56-836c-c4266bf6f552"}');
INSERT INTO public.events VALUES (100, 8176234245203738483, 'link.template_saved', 0, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, false, '{"templateID":"01a2a8f4-c64b-783c-b5e9-74fe924a92bf"}');
INSERT INTO public.events VALUES (101, 6623923877820005183, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', false, '{}');
INSERT INTO public.events VALUES (102, 4870281907089577177, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', false, '{}');
INSERT INTO public.events VALUES (103, 4966988254141630826, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', false, '{"tokenID":"01a2a8f4-c651-7805-9d03-f973d1119c10"}');
INSERT INTO public.events VALUES (104, 170352992674043166, 'link.created', 0, 1894017600000000, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, false, '{"expiresAt":null,"linkID":"01a2a8f4-c652-79c2-93f2-93addc37e5da","maxUses":1,"roleID":"01a2a8f4-c643-773f-a645-4c68dbe86243"}');
INSERT INTO public.events VALUES (105, 2883380091827926477, 'member.joined', 1, 1894017600000000, '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', true, '{"expiresAt":"2030-04-07T12:00:00Z","membershipID":"01a2a8f4-c654-7114-b2f1-3bdbb861ff9d","roleID":"01a2a8f4-c643-773f-a645-4c68dbe86243","route":"INVITE"}');
INSERT INTO public.events VALUES (106, 2293109448823515365, 'link.used', 0, 1894017600000000, '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', false, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', true, '{"linkID":"01a2a8f4-c652-79c2-93f2-93addc37e5da"}');
INSERT INTO public.events VALUES (107, 224873332822891562, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '{}');
INSERT INTO public.events VALUES (108, 6364323244350821090, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '{}');
INSERT INTO public.events VALUES (109, 461462040711893432, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '{"tokenID":"01a2a8f4-c657-77c4-a9b6-31b26b814464"}');
INSERT INTO public.events VALUES (110, 5383749857285381208, 'community.created', 2, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (111, 1227474904816965688, 'member.joined', 1, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c659-71d7-a039-b41ce47bb07f","roleID":"01a2a8f4-c658-784a-a1cd-365e0b18c39a","route":"CREATED"}');
INSERT INTO public.events VALUES (112, 3845299891475146430, 'community.created', 2, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c65b-7038-9d7d-b70b9d4fa60c', '01a2a8f4-c65b-7038-9d7d-b70b9d4fa60c', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (113, 137180448148439863, 'community.created', 2, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c65c-7b83-aea4-f5a1553667d5', '01a2a8f4-c65c-7b83-aea4-f5a1553667d5', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (114, 1196072841849819252, 'community.created', 2, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c65c-7b83-aea4-f5a1553667d5', '01a2a8f4-c65d-7bf6-9d76-63c230e7d81f', NULL, false, '{"kind":"OPPORTUNITY","private":false}');
INSERT INTO public.events VALUES (115, 6070771314654261975, 'community.created', 2, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c65e-7e44-aafa-42678592575c', '01a2a8f4-c65e-7e44-aafa-42678592575c', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (116, 8492665660355237980, 'role.created', 4, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a8f4-c658-783a-9e58-56a646a09cbe","name":"Student","permissions":[],"position":21},"before":null,"roleID":"01a2a8f4-c65f-7e9b-bc16-54f343a187f9"}');
INSERT INTO public.events VALUES (117, 71442330607213883, 'role.created', 4, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a8f4-c658-783a-9e58-56a646a09cbe","name":"Faculty","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a8f4-c65e-7e44-aafa-42678592575c"],"condition":null,"effect":"ALLOW"}],"position":40},"before":null,"roleID":"01a2a8f4-c661-7c4c-bd8e-118dc0ef48f1"}');
INSERT INTO public.events VALUES (118, 678300751227092153, 'role.created', 4, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a8f4-c658-7830-93f7-83c14f94b2bc","name":"Speaker","permissions":[{"actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a8f4-c65b-7038-9d7d-b70b9d4fa60c","01a2a8f4-c65d-7bf6-9d76-63c230e7d81f"],"condition":null,"effect":"ALLOW"}],"position":15},"before":null,"roleID":"01a2a8f4-c663-7de5-80da-b75b48a1eb9e"}');
INSERT INTO public.events VALUES (119, 4281948289084608824, 'domain.saved', 4, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, false, '{"autoJoin":false,"domainID":"01a2a8f4-c665-7c45-abff-a958e67c79ba","roleID":"01a2a8f4-c65f-7e9b-bc16-54f343a187f9"}');
INSERT INTO public.events VALUES (120, 4992283228199860310, 'domain.verified', 4, 1894017600000000, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', true, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, false, '{"domainID":"01a2a8f4-c665-7c45-abff-a958e67c79ba","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (121, 3953655443137886695, 'admission.changed', 4, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, false, '{"fields":["roleRules","cleanupRules"]}');
INSERT INTO public.events VALUES (122, 5879662799821651426, 'community.updated', 2, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c65b-7038-9d7d-b70b9d4fa60c', '01a2a8f4-c65b-7038-9d7d-b70b9d4fa60c', NULL, false, '{"archivedAt":"2030-05-07T12:00:00Z","fields":["archivedAt"],"private":false}');
INSERT INTO public.events VALUES (123, 4736317536868389041, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c66f-7564-be55-e386d5bd7a7d', false, '{}');
INSERT INTO public.events VALUES (124, 405581510250123261, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c66f-7564-be55-e386d5bd7a7d', false, '{}');
INSERT INTO public.events VALUES (125, 3334639247787076033, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c66f-7564-be55-e386d5bd7a7d', false, '{"tokenID":"01a2a8f4-c671-74de-8a11-35d052a450ca"}');
INSERT INTO public.events VALUES (126, 8798573478727128050, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c672-70f4-aca0-3799d379fd36', false, '{}');
INSERT INTO public.events VALUES (127, 4149632310466769279, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c672-70f4-aca0-3799d379fd36', false, '{}');
INSERT INTO public.events VALUES (128, 7057359652077609609, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c672-70f4-aca0-3799d379fd36', false, '{"tokenID":"01a2a8f4-c674-7004-bad0-f4be050bdcb7"}');
INSERT INTO public.events VALUES (129, 4347739838252367050, 'link.created', 0, 1894017600000000, '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, false, '{"expiresAt":null,"linkID":"01a2a8f4-c674-7c0c-8f96-bfeacbc1c360","maxUses":1,"roleID":"01a2a8f4-c663-7de5-80da-b75b48a1eb9e"}');
INSERT INTO public.events VALUES (130, 1745947443225257483, 'member.joined', 1, 1894017600000000, '01a2a8f4-c672-70f4-aca0-3799d379fd36', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c672-70f4-aca0-3799d379fd36', true, '{"expiresAt":null,"membershipID":"01a2a8f4-c675-7c93-9fe8-b860804d1500","roleID":"01a2a8f4-c663-7de5-80da-b75b48a1eb9e","route":"INVITE"}');
INSERT INTO public.events VALUES (131, 5962059924275681244, 'link.used', 0, 1894017600000000, '01a2a8f4-c672-70f4-aca0-3799d379fd36', false, '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', '01a2a8f4-c672-70f4-aca0-3799d379fd36', true, '{"linkID":"01a2a8f4-c674-7c0c-8f96-bfeacbc1c360"}');
INSERT INTO public.events VALUES (132, 8749939566840979949, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '{}');
INSERT INTO public.events VALUES (133, 6632484156363708802, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '{}');
INSERT INTO public.events VALUES (134, 500506061486739577, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '{"tokenID":"01a2a8f4-c679-7329-8e1d-44e1c03ed562"}');
INSERT INTO public.events VALUES (135, 2773458256450066715, 'community.created', 2, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"kind":"HUB","private":false}');
INSERT INTO public.events VALUES (136, 1926289967674005209, 'member.joined', 1, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c67a-7aa4-b0e5-5169dd805d3b","roleID":"01a2a8f4-c67a-71f6-ab04-89570bbad361","route":"CREATED"}');
INSERT INTO public.events VALUES (137, 4903588578977763304, 'community.created', 2, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c67c-7a1b-b486-b6d33bbb3ebd', '01a2a8f4-c67c-7a1b-b486-b6d33bbb3ebd', NULL, false, '{"kind":"CHALLENGE","private":false}');
INSERT INTO public.events VALUES (138, 3933648214448028364, 'role.created', 4, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a8f4-c67a-71eb-9036-7900e442136c","name":"Startup","permissions":[],"position":21},"before":null,"roleID":"01a2a8f4-c67e-776f-940d-3b82f9b9bb57"}');
INSERT INTO public.events VALUES (139, 241348682170994904, 'role.created', 4, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"after":{"color":null,"inheritsID":"01a2a8f4-c67a-71e3-a01a-f7502f03ce49","name":"Investor","permissions":[],"position":15},"before":null,"roleID":"01a2a8f4-c680-75af-8efe-e8c847a1461f"}');
INSERT INTO public.events VALUES (140, 2422416011356118991, 'domain.saved', 4, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"autoJoin":false,"domainID":"01a2a8f4-c682-79b2-aad6-768fa469fe40","roleID":""}');
INSERT INTO public.events VALUES (141, 5742704278774685824, 'domain.verified', 4, 1894017600000000, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', true, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"domainID":"01a2a8f4-c682-79b2-aad6-768fa469fe40","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (142, 4507134698092580460, 'community.created', 2, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (143, 8385484316574762847, 'domain.saved', 4, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"autoJoin":false,"domainID":"01a2a8f4-c689-79da-b55e-de265e557706","roleID":"01a2a8f4-c67e-776f-940d-3b82f9b9bb57"}');
INSERT INTO public.events VALUES (144, 4855676684240718313, 'domain.verified', 4, 1894017600000000, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', true, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"domainID":"01a2a8f4-c689-79da-b55e-de265e557706","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (145, 754035186397938957, 'domain.saved', 4, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', NULL, false, '{"autoJoin":true,"domainID":"01a2a8f4-c68e-7c52-8767-445e5634a43f","roleID":""}');
INSERT INTO public.events VALUES (146, 8131244093437667286, 'domain.verified', 4, 1894017600000000, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', true, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', NULL, false, '{"domainID":"01a2a8f4-c68e-7c52-8767-445e5634a43f","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (147, 3793872503718451348, 'community.created', 2, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', '01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', NULL, false, '{"kind":"CHALLENGE","private":true}');
INSERT INTO public.events VALUES (148, 8370582935209937371, 'domain.saved', 4, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"autoJoin":false,"domainID":"01a2a8f4-c697-7769-9122-305f53c05687","roleID":"01a2a8f4-c67e-776f-940d-3b82f9b9bb57"}');
INSERT INTO public.events VALUES (149, 6811160384169885701, 'domain.verified', 4, 1894017600000000, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', true, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"domainID":"01a2a8f4-c697-7769-9122-305f53c05687","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (150, 3709687191595715510, 'domain.saved', 4, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', '01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', NULL, false, '{"autoJoin":true,"domainID":"01a2a8f4-c69c-7cd5-a725-5902b64a94a9","roleID":""}');
INSERT INTO public.events VALUES (151, 5023682926186270914, 'domain.verified', 4, 1894017600000000, '01a2a8f4-c5a7-736f-88c1-702a57e4e03d', true, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', '01a2a8f4-c694-73a9-b39d-1a016ce7c3ce', NULL, false, '{"domainID":"01a2a8f4-c69c-7cd5-a725-5902b64a94a9","proof":"ATTESTED"}');
INSERT INTO public.events VALUES (152, 4420834541017141013, 'admission.changed', 4, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"fields":["list","combine","logic"]}');
INSERT INTO public.events VALUES (153, 5688640485334568051, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', false, '{}');
INSERT INTO public.events VALUES (154, 969286098848740647, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', false, '{}');
INSERT INTO public.events VALUES (155, 4879583829461971465, 'member.joined', 1, 1894017600000000, NULL, false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c6a5-7418-953d-3988ab2ad332","roleID":"01a2a8f4-c67a-71eb-9036-7900e442136c","route":"DOMAIN"}');
INSERT INTO public.events VALUES (156, 588123081282405591, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', false, '{"tokenID":"01a2a8f4-c6a7-79c9-af7a-0b4f3aad04f1"}');
INSERT INTO public.events VALUES (157, 5237250718715836544, 'member.joined', 1, 1894017600000000, '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c6a8-7a4b-bfce-0fd704bf3131","roleID":"01a2a8f4-c67e-776f-940d-3b82f9b9bb57","route":"DOMAIN"}');
INSERT INTO public.events VALUES (158, 4819776932798977717, 'user.created', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', false, '{}');
INSERT INTO public.events VALUES (159, 8148493245526705680, 'user.address_changed', 1, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', false, '{}');
INSERT INTO public.events VALUES (160, 5326890585450627859, 'token.created', 0, 1894017600000000, NULL, false, NULL, NULL, NULL, '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', false, '{"tokenID":"01a2a8f4-c6ac-7591-a955-1a469a26aa7a"}');
INSERT INTO public.events VALUES (161, 3566335413373393662, 'link.created', 0, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, false, '{"expiresAt":null,"linkID":"01a2a8f4-c6ad-71da-aed8-46799acb9b73","maxUses":null,"roleID":"01a2a8f4-c680-75af-8efe-e8c847a1461f"}');
INSERT INTO public.events VALUES (162, 6705478981265630987, 'member.joined', 1, 1894017600000000, '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', true, '{"expiresAt":null,"membershipID":"01a2a8f4-c6ae-7272-bf1b-05de7306b9fb","roleID":"01a2a8f4-c680-75af-8efe-e8c847a1461f","route":"INVITE"}');
INSERT INTO public.events VALUES (163, 1114573387060540037, 'link.used', 0, 1894017600000000, '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', true, '{"linkID":"01a2a8f4-c6ad-71da-aed8-46799acb9b73"}');
INSERT INTO public.events VALUES (164, 7895431123372606182, 'request.opened', 32, 1894017600000000, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', true, '{"kind":"INVITATION","requestID":"01a2a8f4-c6b0-71df-b2f6-d43d773581f8"}');
INSERT INTO public.events VALUES (165, 8291727164267469532, 'request.accepted', 32, 1894017600000000, '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', true, '{"kind":"INVITATION","requestID":"01a2a8f4-c6b0-71df-b2f6-d43d773581f8"}');
INSERT INTO public.events VALUES (166, 1429651395134062834, 'member.joined', 1, 1894017600000000, '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', false, '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', true, '{"expiresAt":null,"membershipID":"01a2a8f4-c6b2-790f-af45-e9c0cc724bc9","roleID":"01a2a8f4-c67a-71e3-a01a-f7502f03ce49","route":"INVITATION"}');
INSERT INTO public.events VALUES (167, 2946374981796560918, 'user.created', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{}');
INSERT INTO public.events VALUES (168, 5662459199440038830, 'user.bot_added', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{}');
INSERT INTO public.events VALUES (169, 2057836746715389929, 'token.created', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{"tokenID":"01a2a8f4-c6b6-7152-85a1-d1e8bd59ef81"}');
INSERT INTO public.events VALUES (170, 8282520282632973690, 'request.opened', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c6b8-789c-90f0-278619132df5"}');
INSERT INTO public.events VALUES (171, 4981302308648681857, 'request.accepted', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c6b8-789c-90f0-278619132df5"}');
INSERT INTO public.events VALUES (172, 4091541359371626767, 'member.joined', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c6ba-719a-92d7-84fd37ff3c11","roleID":"01a2a8f4-c5d5-7342-a693-e5695fa8a511","route":"INVITATION"}');
INSERT INTO public.events VALUES (173, 7185982009267931658, 'user.bot_told', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{}');
INSERT INTO public.events VALUES (174, 3729180558653467010, 'user.bot_rescheduled', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{}');
INSERT INTO public.events VALUES (175, 691500872449502342, 'user.created', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{}');
INSERT INTO public.events VALUES (176, 8454306821259906211, 'user.bot_added', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '{}');
INSERT INTO public.events VALUES (177, 82024578628297765, 'token.created', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{"tokenID":"01a2a8f4-c6bf-7370-b036-5bec9e6a186e"}');
INSERT INTO public.events VALUES (178, 2436991522540920152, 'request.opened', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c6c1-7b66-87be-0b773c4eaad1"}');
INSERT INTO public.events VALUES (179, 3530454112883086369, 'request.accepted', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{"kind":"INVITATION","requestID":"01a2a8f4-c6c1-7b66-87be-0b773c4eaad1"}');
INSERT INTO public.events VALUES (180, 4504100029656704069, 'member.joined', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{"expiresAt":null,"membershipID":"01a2a8f4-c6c3-747a-b1fc-e703f0e296c7","roleID":"01a2a8f4-c5d5-7342-a693-e5695fa8a511","route":"INVITATION"}');
INSERT INTO public.events VALUES (181, 4482196390576851740, 'user.bot_told', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{}');
INSERT INTO public.events VALUES (182, 8094074609358556018, 'bot.deactivated', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{"rule":"GUIDE_EMAILS"}');
INSERT INTO public.events VALUES (183, 5166361262712593076, 'user.bot_told', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{}');
INSERT INTO public.events VALUES (184, 9112518603867123393, 'user.bot_rescheduled', 1, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{}');
INSERT INTO public.events VALUES (185, 764036034720495560, 'post.created', 0, 1894017600000000, '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', false, '{"kind":"DISCUSSION","postID":"01a2a8f4-c6c7-712a-ae3a-c641cead693e"}');
INSERT INTO public.events VALUES (186, 2407977283232861236, 'user.bot_told', 0, 1894017600000000, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, NULL, NULL, NULL, '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', false, '{}');


INSERT INTO public.goose_db_version VALUES (1, 0, true, '2026-12-24 16:49:03.879612');
INSERT INTO public.goose_db_version VALUES (2, 1, true, '2026-12-24 16:49:03.886381');
INSERT INTO public.goose_db_version VALUES (3, 2, true, '2026-12-24 16:49:03.887261');
INSERT INTO public.goose_db_version VALUES (4, 3, true, '2026-12-24 16:49:03.935288');
INSERT INTO public.goose_db_version VALUES (5, 4, true, '2026-12-24 16:49:03.944381');
INSERT INTO public.goose_db_version VALUES (6, 5, true, '2026-12-24 16:49:03.975499');
INSERT INTO public.goose_db_version VALUES (7, 6, true, '2026-12-24 16:49:04.014382');
INSERT INTO public.goose_db_version VALUES (8, 7, true, '2026-12-24 16:49:04.026859');
INSERT INTO public.goose_db_version VALUES (9, 8, true, '2026-12-24 16:49:04.045802');


INSERT INTO public.invite_links VALUES ('01a2a8f4-c652-79c2-93f2-93addc37e5da', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'f272dc22657e8df812075f0f96ab9524793fb3861c70c3d5cc18339cf2fa819b', '01a2a8f4-c643-773f-a645-4c68dbe86243', true, 1, 1, 7776000, NULL, '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', false, 1894017600000000, NULL, NULL);
INSERT INTO public.invite_links VALUES ('01a2a8f4-c674-7c0c-8f96-bfeacbc1c360', '01a2a8f4-c658-74d7-beca-39d9b54ad230', '137618f8b0b0b5f6b4be69c69ca3a7b5f39457e1f0c19777e1c20c65cd147933', '01a2a8f4-c663-7de5-80da-b75b48a1eb9e', true, 1, 1, NULL, 'For your talks on robotics.', '01a2a8f4-c655-78de-a06f-872ff0516f7a', false, 1894017600000000, NULL, NULL);
INSERT INTO public.invite_links VALUES ('01a2a8f4-c6ad-71da-aed8-46799acb9b73', '01a2a8f4-c679-7e83-ba64-214a7aab7033', '19dbe5c15ccd109a5a2c58fde90f036c93388c21c81b46c1b8b1402ba371e98c', '01a2a8f4-c680-75af-8efe-e8c847a1461f', true, NULL, 1, NULL, NULL, '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, 1894017600000000, NULL, NULL);


INSERT INTO public.link_templates VALUES ('01a2a8f4-c64b-783c-b5e9-74fe924a92bf', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'Contractor, 90 days', '01a2a8f4-c643-773f-a645-4c68dbe86243', 1, NULL, 7776000, NULL);


INSERT INTO public.link_uses VALUES ('01a2a8f4-c654-7593-97df-3a5f94fbd3cd', '01a2a8f4-c652-79c2-93f2-93addc37e5da', '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', 1894017600000000);
INSERT INTO public.link_uses VALUES ('01a2a8f4-c676-7157-b865-07dffa059ead', '01a2a8f4-c674-7c0c-8f96-bfeacbc1c360', '01a2a8f4-c672-70f4-aca0-3799d379fd36', 1894017600000000);
INSERT INTO public.link_uses VALUES ('01a2a8f4-c6ae-76af-b044-02eadc0c8e1e', '01a2a8f4-c6ad-71da-aed8-46799acb9b73', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', 1894017600000000);


INSERT INTO public.memberships VALUES ('01a2a8f4-c5ad-7d27-947a-0ecdb730cbcf', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c5b6-7ca7-93d1-8b01d1736021', '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', 'INVITATION', '', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c5bc-7508-bafa-f0312fd6ff14', '01a2a8f4-c597-7648-8488-4139972acf82', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c5cd-7092-b8bc-2257c34f0dd8', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'INVITATION', '', '01a2a8f4-c597-7648-8488-4139972acf82', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c5d5-7d9a-be21-9854b086b75e', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c5e0-75bb-82ca-7b46b113cbf9', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c5ed-77ed-b2c5-3459999494c0', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'JOINED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c5f1-71cc-afab-fdb566b7bfa4', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', '01a2a8f4-c5df-77e4-ae1e-42255c615247', NULL, '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'JOINED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c5f5-74cd-b874-a4a817622f44', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c600-7190-b5af-fac5491b74ea', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c606-78dc-ad17-ebfc97c0a48b', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'INVITATION', '', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c60c-7ef9-b2ae-f2265d894c37', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'INVITATION', '', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c62d-7ebc-9158-8dd44ef98920', '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c63d-7ce7-9ea4-11c41120e70d', '01a2a8f4-c63c-79fe-bba8-0de05ca0b6bc', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'DOMAIN', 'larch.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c654-7114-b2f1-3bdbb861ff9d', '01a2a8f4-c64c-7942-be7b-6c27745bd4ba', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', NULL, '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'INVITE', '01a2a8f4-c652-79c2-93f2-93addc37e5da', '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', 'null', 1894017600000000, 1901793600000000, NULL, NULL, NULL, 1901793600000000, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c659-71d7-a039-b41ce47bb07f', '01a2a8f4-c655-78de-a06f-872ff0516f7a', '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c675-7c93-9fe8-b860804d1500', '01a2a8f4-c672-70f4-aca0-3799d379fd36', '01a2a8f4-c658-74d7-beca-39d9b54ad230', NULL, '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'INVITE', '01a2a8f4-c674-7c0c-8f96-bfeacbc1c360', '01a2a8f4-c655-78de-a06f-872ff0516f7a', 'null', 1894017600000000, NULL, 1904385600000000, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c67a-7aa4-b0e5-5169dd805d3b', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'CREATED', '', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c6a5-7418-953d-3988ab2ad332', '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'DOMAIN', 'kelp.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c6a8-7a4b-bfce-0fd704bf3131', '01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'DOMAIN', 'kelp.example', NULL, 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c6ae-7272-bf1b-05de7306b9fb', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', '01a2a8f4-c679-7e83-ba64-214a7aab7033', NULL, '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'INVITE', '01a2a8f4-c6ad-71da-aed8-46799acb9b73', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c6b2-790f-af45-e9c0cc724bc9', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'INVITATION', '', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c6ba-719a-92d7-84fd37ff3c11', '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'INVITATION', '', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 'null', 1894017600000000, NULL, NULL, NULL, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.memberships VALUES ('01a2a8f4-c6c3-747a-b1fc-e703f0e296c7', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'INVITATION', '', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 'null', 1894017600000000, NULL, NULL, 1, NULL, NULL, false, NULL, NULL, NULL, NULL, NULL, NULL);


INSERT INTO public.notifications VALUES ('01a2a8f4-c5b3-79da-977f-42b94e7f166b', '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', 25, 'invitation.received', '', '01a2a8f4-c5ab-722a-8731-eb665c347702', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', '01a2a8f4-c5b3-7209-9b01-651cae85b497', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c5b7-7e82-951d-18317ab194d0', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 26, 'invitation.accepted', '', '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5b3-7209-9b01-651cae85b497', NULL, '', 'COMMUNITY_INVITE', '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c5ca-7039-be46-7190f5fe4665', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', 36, 'invitation.received', '', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c597-7648-8488-4139972acf82', '01a2a8f4-c5c9-7a30-8967-3323e199373c', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c5cd-7e6f-8992-d52adabb3d96', '01a2a8f4-c597-7648-8488-4139972acf82', 38, 'invitation.accepted', '', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5c9-7a30-8967-3323e199373c', NULL, '', 'COMMUNITY_INVITE', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c5d2-753b-b2e2-d6377067cb3d', '01a2a8f4-c597-7648-8488-4139972acf82', 41, 'application.received', '', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', '01a2a8f4-c5d1-7c58-9c52-af355e47530a', NULL, '', 'GRANT', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c5d2-7987-b134-fddab17436b4', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', 41, 'application.received', '', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', '01a2a8f4-c5d1-7c58-9c52-af355e47530a', NULL, '', 'GRANT', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c5fc-748e-926a-9fa8433b4a36', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', 61, 'invitation.received', '', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', '01a2a8f4-c5fb-7a22-99b9-b1c7f961aec7', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c604-707c-b532-b93447b89704', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', 65, 'invitation.received', '', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', '01a2a8f4-c603-7a4e-9db2-9ea397399609', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c607-7947-b6c4-874d7f8ab375', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 66, 'invitation.accepted', '', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c603-7a4e-9db2-9ea397399609', NULL, '', 'COMMUNITY_INVITE', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c60a-7cf9-bb27-3a2194d1bf42', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 68, 'invitation.received', '', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', '01a2a8f4-c60a-7887-9c27-4e1bd6b572d1', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c60d-7c5e-bac4-29341673d35c', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 69, 'invitation.accepted', '', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c60a-7887-9c27-4e1bd6b572d1', NULL, '', 'COMMUNITY_INVITE', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c618-7eea-8db5-0498533bee2d', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 76, 'resource.offered', '', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', '01a2a8f4-c618-7528-81fc-5880c21e22d3', NULL, 'Sensor firmware', 'UPDATE', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c61b-7b74-a196-b617012f23a8', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', 78, 'post.update', '', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', NULL, '01a2a8f4-c61b-73a0-aa55-b2a75302ed6a', '', 'READ', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c61e-72c6-904a-67298fc17c7f', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 80, 'post.discussion', '', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', NULL, '01a2a8f4-c61d-7d10-b7a2-cb4c972d61b6', '', 'READ', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c6b0-76ee-b4fd-9c03bd096279', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', 164, 'invitation.received', '', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', '01a2a8f4-c6b0-71df-b2f6-d43d773581f8', NULL, '', '', NULL, NULL, 1894017600000000, NULL);
INSERT INTO public.notifications VALUES ('01a2a8f4-c6b3-7871-8897-653c1468e501', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', 165, 'invitation.accepted', '', '01a2a8f4-c687-7843-84ab-b77ef7a69111', NULL, '01a2a8f4-c6b0-71df-b2f6-d43d773581f8', NULL, '', 'COMMUNITY_INVITE', '01a2a8f4-c687-7843-84ab-b77ef7a69111', NULL, 1894017600000000, NULL);


INSERT INTO public.policies VALUES ('01a2a8f4-c624-7561-9a13-34dd0e3066b2', '01a2a8f4-c5df-77e4-ae1e-42255c615247', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'Oak Ltd borrows by day', '[{"effect":"ALLOW","actions":["borrow-tools"],"communityIDs":null,"condition":"now.getHours(\"Europe/London\") \u003e= 8 \u0026\u0026 now.getHours(\"Europe/London\") \u003c 20"}]', 'null', 'null', '["01a2a8f4-c5ab-722a-8731-eb665c347702"]', '{}', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 1894017600000000, NULL);
INSERT INTO public.policies VALUES ('01a2a8f4-c646-7a56-836c-c4266bf6f552', '01a2a8f4-c633-7b1f-8640-9b0db3e7bed0', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'Staff only', '[{"effect":"DENY","actions":["*"],"communityIDs":null,"condition":"user.external"}]', 'null', 'null', '["01a2a8f4-c62d-724c-a215-157ae90d1f7d","01a2a8f4-c633-7b1f-8640-9b0db3e7bed0"]', '{}', '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', 1894017600000000, NULL);


INSERT INTO public.posts VALUES ('01a2a8f4-c61b-73a0-aa55-b2a75302ed6a', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'UPDATE', 'This year''s samples are in the workspace. We meet at the weir on Saturday at nine.', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 1894017600000000);
INSERT INTO public.posts VALUES ('01a2a8f4-c61d-7d10-b7a2-cb4c972d61b6', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'DISCUSSION', 'I can bring the van. Does anyone have spare waders?', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 1894017600000000);
INSERT INTO public.posts VALUES ('01a2a8f4-c6c7-712a-ae3a-c641cead693e', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'DISCUSSION', 'I am switched off here, because of who is or is not a member. I cannot read what you post.', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', 1894017600000000);


INSERT INTO public.preferences VALUES ('01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES', 'true');
INSERT INTO public.preferences VALUES ('01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'MEMBERSHIP_JOIN_FROM_ORGANIZATIONS', '["01a2a8f4-c5ab-722a-8731-eb665c347702"]');
INSERT INTO public.preferences VALUES ('01a2a8f4-c5df-77e4-ae1e-42255c615247', 'MEMBERSHIP_HUB_MEMBERS_JOIN_CHALLENGES', 'true');
INSERT INTO public.preferences VALUES ('01a2a8f4-c5df-77e4-ae1e-42255c615247', 'MEMBERSHIP_JOIN_FROM_ANYONE', 'true');
INSERT INTO public.preferences VALUES ('01a2a8f4-c5df-77e4-ae1e-42255c615247', 'VISIBILITY_ANONYMOUS_READ_ACCESS', 'true');
INSERT INTO public.preferences VALUES ('01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'MEMBERSHIP_APPLICATIONS_ALLOWED', 'false');


INSERT INTO public.requests VALUES ('01a2a8f4-c5b3-7209-9b01-651cae85b497', 'INVITATION', 'ACCEPTED', '01a2a8f4-c5ab-722a-8731-eb665c347702', NULL, '01a2a8f4-c5ab-722a-8731-eb665c347702', '01a2a8f4-c590-701b-a8ee-3c2e2a148a29', NULL, '', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5ab-7e6f-93b5-3234b46e2214', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c5c9-7a30-8967-3323e199373c', 'INVITATION', 'ACCEPTED', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', NULL, '', '01a2a8f4-c597-7648-8488-4139972acf82', false, '01a2a8f4-c5bb-73cd-bd67-1271b2b68cd0', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c5d1-7c58-9c52-af355e47530a', 'APPLICATION', 'OPEN', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', NULL, '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', NULL, '', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, NULL, 'APPLICATION', '', NULL, '', '[{"question":"What would you like to work on?","text":"Sensors for the basin. I built the ones on the Elm river."}]', '', 1894017600000000, NULL, NULL, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c5fb-7a22-99b9-b1c7f961aec7', 'INVITATION', 'OPEN', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, 'dee@elm.example', 'dee@elm.example', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5f4-7757-bd2b-7727163c3137', 'INVITATION', '', NULL, 'We meet on the first Thursday. Do come.', 'null', '', 1894017600000000, 1895227200000000, NULL, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c5fb-7a30-9184-56f12aff2c8f', 'INVITATION', 'OPEN', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, '01a2a8f4-c5f4-7253-8146-d058c6da50b6', NULL, 'noor@birch.example', 'noor@birch.example', '01a2a8f4-c5a4-73dc-96e8-43ff96a31969', false, '01a2a8f4-c5f4-7757-bd2b-7727163c3137', 'INVITATION', '', NULL, 'We meet on the first Thursday. Do come.', 'null', '', 1894017600000000, 1895227200000000, NULL, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c603-7a4e-9db2-9ea397399609', 'INVITATION', 'ACCEPTED', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', NULL, '', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5ff-76de-9b24-72c1558f35d3', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c60a-7887-9c27-4e1bd6b572d1', 'INVITATION', 'ACCEPTED', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', NULL, '', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', false, '01a2a8f4-c5ff-76de-9b24-72c1558f35d3', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c618-7528-81fc-5880c21e22d3', 'OFFERED_TO_COMMUNITY', 'OPEN', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', NULL, NULL, '', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', false, NULL, '', '', NULL, '', 'null', '', 1894017600000000, NULL, NULL, '01a2a8f4-c617-70db-996d-681d04e5c2fb');
INSERT INTO public.requests VALUES ('01a2a8f4-c6b0-71df-b2f6-d43d773581f8', 'INVITATION', 'ACCEPTED', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c687-7843-84ab-b77ef7a69111', '01a2a8f4-c679-7e83-ba64-214a7aab7033', '01a2a8f4-c6aa-77d1-81f2-036f4111efd1', NULL, '', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', false, '01a2a8f4-c67a-71e3-a01a-f7502f03ce49', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c6b8-789c-90f0-278619132df5', 'INVITATION', 'ACCEPTED', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', NULL, '', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d5-7342-a693-e5695fa8a511', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);
INSERT INTO public.requests VALUES ('01a2a8f4-c6c1-7b66-87be-0b773c4eaad1', 'INVITATION', 'ACCEPTED', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', NULL, '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', '01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', NULL, '', '01a2a8f4-c59a-7c44-89a9-b6d69791435a', false, '01a2a8f4-c5d5-7342-a693-e5695fa8a511', 'INVITATION', '', NULL, '', 'null', '', 1894017600000000, 1895227200000000, 1894017600000000, NULL);


INSERT INTO public.resource_grants VALUES ('01a2a8f4-c613-7dd0-8629-2a2b5021638a', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 'ADMIN');
INSERT INTO public.resource_grants VALUES ('01a2a8f4-c617-70db-996d-681d04e5c2fb', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', 'ADMIN');


INSERT INTO public.resources VALUES ('01a2a8f4-c613-7dd0-8629-2a2b5021638a', 'workspace', NULL, 'Elm river samples', 'elm river samples', '{}', 1894017600000000);
INSERT INTO public.resources VALUES ('01a2a8f4-c617-70db-996d-681d04e5c2fb', 'repository', NULL, 'Sensor firmware', 'sensor firmware', '{}', 1894017600000000);


INSERT INTO public.river_job VALUES (1, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.201628+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "ana@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ben Müller invited you to join Oak Ltd.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ab-722a-8731-eb665c347702\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Ben Müller invited you to join Oak Ltd.\n\nSign in with this address to answer: http://127.0.0.1:46005/c/01a2a8f4-c5ab-722a-8731-eb665c347702\n", "Subject": "Ben Müller invited you to join Oak Ltd.", "MessageID": "01a2a8f4-c5b3-7a66-893e-0542f02265c8", "UnsubscribeURL": ""}, "request": "01a2a8f4-c5b3-7209-9b01-651cae85b497"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (2, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.204827+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "ben@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ana Pérez accepted your invitation to Oak Ltd.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ab-722a-8731-eb665c347702\">Open in Kith</a></p>\n</body></html>\n", "Text": "Ana Pérez accepted your invitation to Oak Ltd.\n\nOpen in Kith: http://127.0.0.1:46005/c/01a2a8f4-c5ab-722a-8731-eb665c347702\n", "Subject": "Ana Pérez accepted your invitation to Oak Ltd.", "MessageID": "01a2a8f4-c5b8-73c8-9b87-6326b7458a54", "UnsubscribeURL": ""}, "request": "01a2a8f4-c5b3-7209-9b01-651cae85b497"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (3, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.20599+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "gus@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Hana Sato invited you to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Hana Sato invited you to join Harbour Lab.\n\nSign in with this address to answer: http://127.0.0.1:46005/c/01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65\n", "Subject": "Hana Sato invited you to join Harbour Lab.", "MessageID": "01a2a8f4-c5ca-7095-96b1-cbb2e7ee74d8", "UnsubscribeURL": ""}, "request": "01a2a8f4-c5c9-7a30-8967-3323e199373c"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (4, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.206997+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "hana@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist accepted your invitation to Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65\">Open in Kith</a></p>\n</body></html>\n", "Text": "Gus Lindqvist accepted your invitation to Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:46005/c/01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65\n", "Subject": "Gus Lindqvist accepted your invitation to Harbour Lab.", "MessageID": "01a2a8f4-c5ce-7363-873f-6c077448b512", "UnsubscribeURL": ""}, "request": "01a2a8f4-c5c9-7a30-8967-3323e199373c"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (5, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.207967+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "hana@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor asks to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65/admin/requests\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor asks to join Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:46005/c/01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65/admin/requests\n", "Subject": "Dee Okafor asks to join Harbour Lab.", "MessageID": "01a2a8f4-c5d2-7584-8448-dcdfaf2825e1", "UnsubscribeURL": ""}, "request": "01a2a8f4-c5d1-7c58-9c52-af355e47530a"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (6, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.208935+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "gus@harbour.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor asks to join Harbour Lab.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65/admin/requests\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor asks to join Harbour Lab.\n\nOpen in Kith: http://127.0.0.1:46005/c/01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65/admin/requests\n", "Subject": "Dee Okafor asks to join Harbour Lab.", "MessageID": "01a2a8f4-c5d2-79c6-960a-6134998f5c0b", "UnsubscribeURL": ""}, "request": "01a2a8f4-c5d1-7c58-9c52-af355e47530a"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (7, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.210008+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "dee@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist invited you to join Founders&#39; Table.</p>\n<blockquote style=\"margin:0;padding-left:1em;border-left:3px solid #ccc\">\nWe meet on the first Thursday. Do come.<br>\n</blockquote>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5f4-7253-8146-d058c6da50b6\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Gus Lindqvist invited you to join Founders'' Table.\n\n> We meet on the first Thursday. Do come.\n\nSign in with this address to answer: http://127.0.0.1:46005/c/01a2a8f4-c5f4-7253-8146-d058c6da50b6\n", "Subject": "Gus Lindqvist invited you to join Founders'' Table.", "MessageID": "01a2a8f4-c5fc-752c-a93c-ac2c6dd605fc", "UnsubscribeURL": ""}, "request": "01a2a8f4-c5fb-7a22-99b9-b1c7f961aec7"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (8, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.21072+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "noor@birch.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Gus Lindqvist invited you to join Founders&#39; Table.</p>\n<blockquote style=\"margin:0;padding-left:1em;border-left:3px solid #ccc\">\nWe meet on the first Thursday. Do come.<br>\n</blockquote>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5f4-7253-8146-d058c6da50b6\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Gus Lindqvist invited you to join Founders'' Table.\n\n> We meet on the first Thursday. Do come.\n\nSign in with this address to answer: http://127.0.0.1:46005/c/01a2a8f4-c5f4-7253-8146-d058c6da50b6\n", "Subject": "Gus Lindqvist invited you to join Founders'' Table.", "MessageID": "01a2a8f4-c5fc-7576-be89-73a42e5eeb91", "UnsubscribeURL": ""}, "request": "01a2a8f4-c5fb-7a30-9184-56f12aff2c8f"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (9, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.211521+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "dee@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Cy Lee invited you to join River Watchers.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Cy Lee invited you to join River Watchers.\n\nSign in with this address to answer: http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834\n", "Subject": "Cy Lee invited you to join River Watchers.", "MessageID": "01a2a8f4-c604-70e8-a2ea-ca35acdf3db4", "UnsubscribeURL": ""}, "request": "01a2a8f4-c603-7a4e-9db2-9ea397399609"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (10, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.212236+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor accepted your invitation to River Watchers.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor accepted your invitation to River Watchers.\n\nOpen in Kith: http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834\n", "Subject": "Dee Okafor accepted your invitation to River Watchers.", "MessageID": "01a2a8f4-c607-7cc8-957a-62c24bedbfa8", "UnsubscribeURL": ""}, "request": "01a2a8f4-c603-7a4e-9db2-9ea397399609"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (11, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.213265+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "ben@oak.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Cy Lee invited you to join River Watchers.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Cy Lee invited you to join River Watchers.\n\nSign in with this address to answer: http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834\n", "Subject": "Cy Lee invited you to join River Watchers.", "MessageID": "01a2a8f4-c60a-7d72-abb6-3f86db1042d6", "UnsubscribeURL": ""}, "request": "01a2a8f4-c60a-7887-9c27-4e1bd6b572d1"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (12, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.214111+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Ben Müller accepted your invitation to River Watchers.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834\">Open in Kith</a></p>\n</body></html>\n", "Text": "Ben Müller accepted your invitation to River Watchers.\n\nOpen in Kith: http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834\n", "Subject": "Ben Müller accepted your invitation to River Watchers.", "MessageID": "01a2a8f4-c60e-70c0-aa25-219d23f7198a", "UnsubscribeURL": ""}, "request": "01a2a8f4-c60a-7887-9c27-4e1bd6b572d1"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (13, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.214788+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "cy@elm.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Dee Okafor offers to share Sensor firmware with River Watchers.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834/resources\">Open in Kith</a></p>\n</body></html>\n", "Text": "Dee Okafor offers to share Sensor firmware with River Watchers.\n\nOpen in Kith: http://127.0.0.1:46005/c/01a2a8f4-c5ff-723d-8379-ccadc8bfc834/resources\n", "Subject": "Dee Okafor offers to share Sensor firmware with River Watchers.", "MessageID": "01a2a8f4-c618-7f41-b392-d1b768bd9de8", "UnsubscribeURL": ""}, "request": "01a2a8f4-c618-7528-81fc-5880c21e22d3"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (14, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.215474+00', NULL, '2026-12-24 16:49:03+00', 2, '{"notification": "01a2a8f4-c61b-7b74-a196-b617012f23a8"}', NULL, NULL, 'feed.topic_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (15, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.216053+00', NULL, '2026-12-24 16:49:03+00', 2, '{"notification": "01a2a8f4-c61e-72c6-904a-67298fc17c7f"}', NULL, NULL, 'feed.topic_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (16, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.216663+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "zed@acorn-fund.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Yara Haddad invited you to join Kelp Foods.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c687-7843-84ab-b77ef7a69111\">Sign in with this address to answer</a></p>\n</body></html>\n", "Text": "Yara Haddad invited you to join Kelp Foods.\n\nSign in with this address to answer: http://127.0.0.1:46005/c/01a2a8f4-c687-7843-84ab-b77ef7a69111\n", "Subject": "Yara Haddad invited you to join Kelp Foods.", "MessageID": "01a2a8f4-c6b0-7743-b978-3c6fb4833f80", "UnsubscribeURL": ""}, "request": "01a2a8f4-c6b0-71df-b2f6-d43d773581f8"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);
INSERT INTO public.river_job VALUES (17, 'scheduled', 0, 200, NULL, '2026-12-24 16:49:04.217419+00', NULL, '2026-12-24 16:49:03+00', 1, '{"message": {"To": "yara@sprout.example", "HTML": "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"></head>\n<body style=\"font-family:sans-serif;line-height:1.5\">\n<p>Zed Mokoena accepted your invitation to Kelp Foods.</p>\n<p><a href=\"http://127.0.0.1:46005/c/01a2a8f4-c687-7843-84ab-b77ef7a69111\">Open in Kith</a></p>\n</body></html>\n", "Text": "Zed Mokoena accepted your invitation to Kelp Foods.\n\nOpen in Kith: http://127.0.0.1:46005/c/01a2a8f4-c687-7843-84ab-b77ef7a69111\n", "Subject": "Zed Mokoena accepted your invitation to Kelp Foods.", "MessageID": "01a2a8f4-c6b3-78b9-b017-fd2d330ed6b4", "UnsubscribeURL": ""}, "request": "01a2a8f4-c6b0-71df-b2f6-d43d773581f8"}', NULL, NULL, 'feed.notice_mail', '{}', 'mail', '{}', NULL, NULL);


INSERT INTO public.river_migration VALUES ('main', 1, '2026-12-24 16:49:04.056131+00');
INSERT INTO public.river_migration VALUES ('main', 2, '2026-12-24 16:49:04.059613+00');
INSERT INTO public.river_migration VALUES ('main', 3, '2026-12-24 16:49:04.080273+00');
INSERT INTO public.river_migration VALUES ('main', 4, '2026-12-24 16:49:04.081957+00');
INSERT INTO public.river_migration VALUES ('main', 5, '2026-12-24 16:49:04.087624+00');
INSERT INTO public.river_migration VALUES ('main', 6, '2026-12-24 16:49:04.100494+00');
INSERT INTO public.river_migration VALUES ('main', 7, '2026-12-24 16:49:04.105203+00');
INSERT INTO public.river_migration VALUES ('main', 8, '2026-12-24 16:49:04.114219+00');


INSERT INTO public.role_grants VALUES ('01a2a8f4-c5ad-7d27-947a-0ecdb730cbcf', '01a2a8f4-c5ab-7e80-9253-660f09f8a071', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5b6-7ca7-93d1-8b01d1736021', '01a2a8f4-c5ab-7e6f-93b5-3234b46e2214', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5bc-7508-bafa-f0312fd6ff14', '01a2a8f4-c5bb-73d6-b005-14c853d05a90', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5cd-7092-b8bc-2257c34f0dd8', '01a2a8f4-c5bb-73cd-bd67-1271b2b68cd0', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5d5-7d9a-be21-9854b086b75e', '01a2a8f4-c5d5-734b-8b32-073b6ed2f7cf', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5e0-75bb-82ca-7b46b113cbf9', '01a2a8f4-c5df-7b2a-8361-1ab311964fe9', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5ed-77ed-b2c5-3459999494c0', '01a2a8f4-c5df-7b1f-ade7-98808362b472', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5ed-77ed-b2c5-3459999494c0', '01a2a8f4-c61f-7e8b-be87-96640aea83ee', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5f1-71cc-afab-fdb566b7bfa4', '01a2a8f4-c5df-7b1f-ade7-98808362b472', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c5f5-74cd-b874-a4a817622f44', '01a2a8f4-c5f4-7766-82b0-4c48f31f10df', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c600-7190-b5af-fac5491b74ea', '01a2a8f4-c5ff-76e7-859e-749dea6b64f0', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c606-78dc-ad17-ebfc97c0a48b', '01a2a8f4-c5ff-76de-9b24-72c1558f35d3', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c60c-7ef9-b2ae-f2265d894c37', '01a2a8f4-c5ff-76de-9b24-72c1558f35d3', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c62d-7ebc-9158-8dd44ef98920', '01a2a8f4-c62d-7506-bdfc-75fa7b3b8633', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c63d-7ce7-9ea4-11c41120e70d', '01a2a8f4-c62d-74fe-ac3a-c3288345499b', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c654-7114-b2f1-3bdbb861ff9d', '01a2a8f4-c643-773f-a645-4c68dbe86243', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c659-71d7-a039-b41ce47bb07f', '01a2a8f4-c658-784a-a1cd-365e0b18c39a', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c675-7c93-9fe8-b860804d1500', '01a2a8f4-c663-7de5-80da-b75b48a1eb9e', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c67a-7aa4-b0e5-5169dd805d3b', '01a2a8f4-c67a-71f6-ab04-89570bbad361', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c6a5-7418-953d-3988ab2ad332', '01a2a8f4-c67a-71eb-9036-7900e442136c', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c6a8-7a4b-bfce-0fd704bf3131', '01a2a8f4-c67e-776f-940d-3b82f9b9bb57', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c6ae-7272-bf1b-05de7306b9fb', '01a2a8f4-c680-75af-8efe-e8c847a1461f', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c6b2-790f-af45-e9c0cc724bc9', '01a2a8f4-c67a-71e3-a01a-f7502f03ce49', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c6ba-719a-92d7-84fd37ff3c11', '01a2a8f4-c5d5-7342-a693-e5695fa8a511', 1894017600000000, NULL, NULL);
INSERT INTO public.role_grants VALUES ('01a2a8f4-c6c3-747a-b1fc-e703f0e296c7', '01a2a8f4-c5d5-7342-a693-e5695fa8a511', 1894017600000000, NULL, NULL);


INSERT INTO public.roles VALUES ('01a2a8f4-c5ab-7e22-b190-23fcad3a5480', '01a2a8f4-c5ab-722a-8731-eb665c347702', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ab-7e6f-93b5-3234b46e2214', '01a2a8f4-c5ab-722a-8731-eb665c347702', 'Member', 'member', 20, false, '', '01a2a8f4-c5ab-7e22-b190-23fcad3a5480', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ab-7e76-9147-536e8ca4700f', '01a2a8f4-c5ab-722a-8731-eb665c347702', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c5ab-7e6f-93b5-3234b46e2214', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ab-7e7c-89b9-56d7f1fdf25d', '01a2a8f4-c5ab-722a-8731-eb665c347702', 'Admin', 'admin', 80, false, '', '01a2a8f4-c5ab-7e76-9147-536e8ca4700f', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ab-7e80-9253-660f09f8a071', '01a2a8f4-c5ab-722a-8731-eb665c347702', 'Owner', 'owner', 100, false, '', '01a2a8f4-c5ab-7e7c-89b9-56d7f1fdf25d', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5bb-73b6-9efc-e82fbe0cc4f4', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5bb-73c9-8dbd-c74164492f63', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'Member', 'member', 20, false, '', '01a2a8f4-c5bb-73b6-9efc-e82fbe0cc4f4', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5bb-73cd-bd67-1271b2b68cd0', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c5bb-73c9-8dbd-c74164492f63', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5bb-73d3-8b64-3d13abb8fcac', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'Admin', 'admin', 80, false, '', '01a2a8f4-c5bb-73cd-bd67-1271b2b68cd0', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5bb-73d6-b005-14c853d05a90', '01a2a8f4-c5ba-7e65-bfd6-1fbd52529f65', 'Owner', 'owner', 100, false, '', '01a2a8f4-c5bb-73d3-8b64-3d13abb8fcac', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5d5-7336-a085-f4361b06c12d', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5d5-7342-a693-e5695fa8a511', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'Member', 'member', 20, false, '', '01a2a8f4-c5d5-7336-a085-f4361b06c12d', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5d5-7345-a7c5-6bb9197fb868', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c5d5-7342-a693-e5695fa8a511', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5d5-7349-8376-e49880a39a22', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'Admin', 'admin', 80, false, '', '01a2a8f4-c5d5-7345-a7c5-6bb9197fb868', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5d5-734b-8b32-073b6ed2f7cf', '01a2a8f4-c5d4-7e40-8638-e7cb11b69c8f', 'Owner', 'owner', 100, false, '', '01a2a8f4-c5d5-7349-8376-e49880a39a22', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5df-7b15-a419-4b9fbaedb144', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5df-7b1f-ade7-98808362b472', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'Member', 'member', 20, false, '', '01a2a8f4-c5df-7b15-a419-4b9fbaedb144', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5df-7b23-b264-8097535557bd', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c5df-7b1f-ade7-98808362b472', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5df-7b26-8b95-a29d1f70ddca', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'Admin', 'admin', 80, false, '', '01a2a8f4-c5df-7b23-b264-8097535557bd', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5df-7b2a-8361-1ab311964fe9', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'Owner', 'owner', 100, false, '', '01a2a8f4-c5df-7b26-8b95-a29d1f70ddca', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5f4-774a-90ab-c6ae52f82731', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5f4-7757-bd2b-7727163c3137', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'Member', 'member', 20, false, '', '01a2a8f4-c5f4-774a-90ab-c6ae52f82731', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5f4-775e-8403-31eccd8a30e8', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c5f4-7757-bd2b-7727163c3137', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5f4-7762-913b-7a9e8321f60c', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'Admin', 'admin', 80, false, '', '01a2a8f4-c5f4-775e-8403-31eccd8a30e8', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5f4-7766-82b0-4c48f31f10df', '01a2a8f4-c5f4-7253-8146-d058c6da50b6', 'Owner', 'owner', 100, false, '', '01a2a8f4-c5f4-7762-913b-7a9e8321f60c', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ff-76d1-9913-baa43181b122', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ff-76de-9b24-72c1558f35d3', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'Member', 'member', 20, false, '', '01a2a8f4-c5ff-76d1-9913-baa43181b122', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ff-76e2-b9a3-125c508f4313', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c5ff-76de-9b24-72c1558f35d3', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ff-76e5-ae90-5ab60a00da5a', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'Admin', 'admin', 80, false, '', '01a2a8f4-c5ff-76e2-b9a3-125c508f4313', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c5ff-76e7-859e-749dea6b64f0', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', 'Owner', 'owner', 100, false, '', '01a2a8f4-c5ff-76e5-ae90-5ab60a00da5a', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c61f-7e8b-be87-96640aea83ee', '01a2a8f4-c5df-77e4-ae1e-42255c615247', 'Toolkeeper', 'toolkeeper', 30, true, '#b45309', '01a2a8f4-c5df-7b1f-ade7-98808362b472', '[{"effect":"ALLOW","actions":["borrow-tools","lend-tools"],"communityIDs":null},{"effect":"ALLOW","actions":["MANAGE_MESSAGES"],"communityIDs":["01a2a8f4-c5eb-74ef-aa51-400fd10fad0b"]}]', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c62d-74f6-a29a-303f33196f12', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c62d-74fe-ac3a-c3288345499b', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'Member', 'member', 20, false, '', '01a2a8f4-c62d-74f6-a29a-303f33196f12', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c62d-7501-84b5-615dbae8275e', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c62d-74fe-ac3a-c3288345499b', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c62d-7504-985b-2fc0a090f748', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'Admin', 'admin', 80, false, '', '01a2a8f4-c62d-7501-84b5-615dbae8275e', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c62d-7506-bdfc-75fa7b3b8633', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'Owner', 'owner', 100, false, '', '01a2a8f4-c62d-7504-985b-2fc0a090f748', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c643-773f-a645-4c68dbe86243', '01a2a8f4-c62d-724c-a215-157ae90d1f7d', 'Contractor', 'contractor', 15, true, '', '01a2a8f4-c62d-74f6-a29a-303f33196f12', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a8f4-c630-7162-b4a6-047712ab013b","01a2a8f4-c632-715c-918f-e2cdd2091a09"]}]', '01a2a8f4-c629-7c7c-8ab3-bd06679438f6', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c658-7830-93f7-83c14f94b2bc', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c658-783a-9e58-56a646a09cbe', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'Member', 'member', 20, false, '', '01a2a8f4-c658-7830-93f7-83c14f94b2bc', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c658-783d-8e76-7f25eea8d7c8', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c658-783a-9e58-56a646a09cbe', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c658-7840-b628-416f5efd0ba7', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'Admin', 'admin', 80, false, '', '01a2a8f4-c658-783d-8e76-7f25eea8d7c8', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c658-784a-a1cd-365e0b18c39a', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'Owner', 'owner', 100, false, '', '01a2a8f4-c658-7840-b628-416f5efd0ba7', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c65f-7e9b-bc16-54f343a187f9', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'Student', 'student', 21, true, '', '01a2a8f4-c658-783a-9e58-56a646a09cbe', '[]', '01a2a8f4-c655-78de-a06f-872ff0516f7a', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c661-7c4c-bd8e-118dc0ef48f1', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'Faculty', 'faculty', 40, true, '', '01a2a8f4-c658-783a-9e58-56a646a09cbe', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a8f4-c65e-7e44-aafa-42678592575c"]}]', '01a2a8f4-c655-78de-a06f-872ff0516f7a', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c663-7de5-80da-b75b48a1eb9e', '01a2a8f4-c658-74d7-beca-39d9b54ad230', 'Speaker', 'speaker', 15, true, '', '01a2a8f4-c658-7830-93f7-83c14f94b2bc', '[{"effect":"ALLOW","actions":["READ","SEND_MESSAGES"],"communityIDs":["01a2a8f4-c65b-7038-9d7d-b70b9d4fa60c","01a2a8f4-c65d-7bf6-9d76-63c230e7d81f"]}]', '01a2a8f4-c655-78de-a06f-872ff0516f7a', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c67a-71e3-a01a-f7502f03ce49', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'Guest', 'guest', 10, false, '', NULL, 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c67a-71eb-9036-7900e442136c', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'Member', 'member', 20, false, '', '01a2a8f4-c67a-71e3-a01a-f7502f03ce49', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c67a-71f1-bb58-cec9623e8689', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'Moderator', 'moderator', 60, false, '', '01a2a8f4-c67a-71eb-9036-7900e442136c', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c67a-71f4-b4c6-4ba54d7077bf', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'Admin', 'admin', 80, false, '', '01a2a8f4-c67a-71f1-bb58-cec9623e8689', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c67a-71f6-ab04-89570bbad361', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'Owner', 'owner', 100, false, '', '01a2a8f4-c67a-71f4-b4c6-4ba54d7077bf', 'null', NULL, 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c67e-776f-940d-3b82f9b9bb57', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'Startup', 'startup', 21, true, '', '01a2a8f4-c67a-71eb-9036-7900e442136c', '[]', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', 1894017600000000, 1894017600000000);
INSERT INTO public.roles VALUES ('01a2a8f4-c680-75af-8efe-e8c847a1461f', '01a2a8f4-c679-7e83-ba64-214a7aab7033', 'Investor', 'investor', 15, true, '', '01a2a8f4-c67a-71e3-a01a-f7502f03ce49', '[]', '01a2a8f4-c677-75e8-b975-5f5adde79fcb', 1894017600000000, 1894017600000000);


INSERT INTO public.topic_choices VALUES ('01a2a8f4-c611-76e0-a7d2-905d0ae6eb0d', '01a2a8f4-c606-78dc-ad17-ebfc97c0a48b', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c5a1-7496-9b92-6c08e588263d', 'UPDATES', true, 71, 'SEJ2UWDLFCA7M7DHT7GOIIVP6D');
INSERT INTO public.topic_choices VALUES ('01a2a8f4-c612-7d24-b5f6-ab2a96f740e0', '01a2a8f4-c600-7190-b5af-fac5491b74ea', '01a2a8f4-c5ff-723d-8379-ccadc8bfc834', '01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 'DISCUSSIONS', true, 72, 'TF4OXJ5DEMBYA6HH36QYFHAEEC');


INSERT INTO public.users VALUES ('01a2a8f4-c590-701b-a8ee-3c2e2a148a29', 'ana', 'Ana Pérez', 'ana pérez
ana', 'ana@oak.example', 'ana@oak.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c597-7648-8488-4139972acf82', 'hana', 'Hana Sato', 'hana sato
hana', 'hana@harbour.example', 'hana@harbour.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c59a-7c44-89a9-b6d69791435a', 'ben', 'Ben Müller', 'ben müller
ben', 'ben@oak.example', 'ben@oak.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c59e-7196-8892-c6ce24ea2c40', 'cy', 'Cy Lee', 'cy lee
cy', 'cy@elm.example', 'cy@elm.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c5a1-7496-9b92-6c08e588263d', 'dee', 'Dee Okafor', 'dee okafor
dee', 'dee@elm.example', 'dee@elm.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c5a4-73dc-96e8-43ff96a31969', 'gus', 'Gus Lindqvist', 'gus lindqvist
gus', 'gus@harbour.example', 'gus@harbour.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c5a7-736f-88c1-702a57e4e03d', 'pat', 'Pat O''Neil', 'pat o''neil
pat', 'pat@kith.example', 'pat@kith.example', '', NULL, true, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c629-7c7c-8ab3-bd06679438f6', 'ines', 'Ines Duarte', 'ines duarte
ines', 'ines@larch.example', 'ines@larch.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c63c-79fe-bba8-0de05ca0b6bc', 'sol', 'Sol Virtanen', 'sol virtanen
sol', 'sol@larch.example', 'sol@larch.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c64c-7942-be7b-6c27745bd4ba', 'kit', 'Kit Moreau', 'kit moreau
kit', 'kit@freelance.example', 'kit@freelance.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c655-78de-a06f-872ff0516f7a', 'vik', 'Vik Rao', 'vik rao
vik', 'prof.rao@rowan.example', 'prof.rao@rowan.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c66f-7564-be55-e386d5bd7a7d', 'uma', 'Uma Kowalski', 'uma kowalski
uma', 'uma@cs.rowan.example', 'uma@cs.rowan.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c672-70f4-aca0-3799d379fd36', 'wen', 'Wen Zhou', 'wen zhou
wen', 'wen@robots.example', 'wen@robots.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c677-75e8-b975-5f5adde79fcb', 'yara', 'Yara Haddad', 'yara haddad
yara', 'yara@sprout.example', 'yara@sprout.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c6a4-77f1-a01c-3b2269247fcf', 'tom', 'Tom Iversen', 'tom iversen
tom', 'tom@kelp.example', 'tom@kelp.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c6aa-77d1-81f2-036f4111efd1', 'zed', 'Zed Mokoena', 'zed mokoena
zed', 'zed@acorn-fund.example', 'zed@acorn-fund.example', '', NULL, false, NULL, 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c6b5-7ae1-beee-e79cf7fa7c52', 'sawyer', 'Sawyer', 'sawyer
sawyer', NULL, '', '', NULL, false, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 1894017600000000, NULL);
INSERT INTO public.users VALUES ('01a2a8f4-c6be-7ee1-8d56-29ba85b7dc48', 'sapling', 'Sapling (in trial)', 'sapling (in trial)
sapling', NULL, '', '', NULL, false, '01a2a8f4-c59a-7c44-89a9-b6d69791435a', 1894017600000000, NULL);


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


