-- What a company brings: its own sign-in, and its directory.

-- +goose Up

ALTER TABLE memberships ADD COLUMN by_organization BOOLEAN NOT NULL DEFAULT FALSE;

-- A hub is listed here while some of its members may be in none of the organizations that it names.
CREATE TABLE organization_reviews (
    community_id text_key PRIMARY KEY REFERENCES communities ON DELETE CASCADE
);

CREATE TABLE connections (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    name         TEXT NOT NULL,
    protocol     TEXT NOT NULL,
    revision     INTEGER NOT NULL,
    live         TEXT,
    live_secret  TEXT NOT NULL,
    draft        TEXT,
    draft_secret TEXT NOT NULL,
    test         TEXT,
    submitted_at BIGINT,
    declined     BOOLEAN NOT NULL,
    enforced     BOOLEAN NOT NULL,
    worked_at    BIGINT
);
CREATE INDEX connections_of_community ON connections (community_id);

CREATE TABLE connected_domains (
    name          text_key PRIMARY KEY,
    connection_id text_key NOT NULL REFERENCES connections ON DELETE CASCADE
);
CREATE INDEX connected_domains_of_connection ON connected_domains (connection_id);

-- The way has no foreign key: a sign-in must still be ended, with its event, once its connection is gone.
ALTER TABLE access_tokens ADD COLUMN way text_key;
ALTER TABLE access_tokens ADD COLUMN subject_hash text_key;
ALTER TABLE access_tokens ADD COLUMN session_hash text_key;
ALTER TABLE access_tokens ADD COLUMN vouched_at BIGINT;
ALTER TABLE access_tokens ADD COLUMN sign_out_hint text_key;
CREATE INDEX sign_ins_by_subject ON access_tokens (way, subject_hash) WHERE way IS NOT NULL;
CREATE INDEX sign_ins_by_session ON access_tokens (session_hash) WHERE session_hash IS NOT NULL;

CREATE INDEX provider_accounts_by_address ON provider_accounts (address_hash);

CREATE TABLE saml_answers (
    id         text_key PRIMARY KEY,
    sealed     TEXT NOT NULL,
    expires_at BIGINT NOT NULL
);

CREATE TABLE pending_ties (
    id            text_key PRIMARY KEY,
    connection_id text_key NOT NULL REFERENCES connections ON DELETE CASCADE,
    user_id       text_key NOT NULL REFERENCES users,
    sealed        TEXT NOT NULL,
    expires_at    BIGINT NOT NULL
);
CREATE INDEX pending_ties_of_connection ON pending_ties (connection_id);
CREATE INDEX pending_ties_of_user ON pending_ties (user_id);
ALTER TABLE mailed_codes ADD COLUMN pending_tie_id text_key REFERENCES pending_ties ON DELETE CASCADE;
CREATE INDEX mailed_codes_of_pending_tie ON mailed_codes (pending_tie_id) WHERE pending_tie_id IS NOT NULL;

CREATE TABLE attempts (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    kind         TEXT NOT NULL,
    at           BIGINT NOT NULL,
    what         TEXT NOT NULL,
    address      text_key,
    failed       BOOLEAN NOT NULL,
    outcome      TEXT NOT NULL
);
CREATE INDEX attempts_of_community ON attempts (community_id, id);
CREATE INDEX attempts_by_address ON attempts (address) WHERE address IS NOT NULL;
CREATE INDEX attempts_by_age ON attempts (at);

CREATE TABLE directory_users (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    name_key     text_key,
    external_ref text_key,
    address      text_key,
    address_text TEXT NOT NULL,
    user_id      text_key REFERENCES users,
    linked       BOOLEAN NOT NULL,
    unclaimed    BOOLEAN NOT NULL,
    active       BOOLEAN NOT NULL,
    deleted      BOOLEAN NOT NULL,
    attributes   TEXT,
    created_at   BIGINT NOT NULL,
    modified_at  BIGINT NOT NULL
);
CREATE INDEX directory_users_of_community ON directory_users (community_id, deleted, id);
CREATE UNIQUE INDEX directory_users_by_name ON directory_users (name_key, community_id) WHERE name_key IS NOT NULL;
CREATE UNIQUE INDEX directory_users_by_address ON directory_users (address, community_id) WHERE address IS NOT NULL;
CREATE INDEX directory_users_by_external_ref ON directory_users (external_ref, community_id) WHERE external_ref IS NOT NULL;
CREATE INDEX directory_users_of_user ON directory_users (user_id, active);

-- Every address that a directory has given for someone, so that a filter finds them by any.
CREATE TABLE directory_emails (
    person_id text_key NOT NULL REFERENCES directory_users ON DELETE CASCADE,
    email_key text_key NOT NULL,
    PRIMARY KEY (person_id, email_key)
);
CREATE INDEX directory_emails_by_key ON directory_emails (email_key);

CREATE TABLE directory_groups (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    name         TEXT NOT NULL,
    name_key     text_key NOT NULL,
    external_ref text_key,
    created_at   BIGINT NOT NULL,
    modified_at  BIGINT NOT NULL
);
CREATE INDEX directory_groups_of_community ON directory_groups (community_id, id);
CREATE UNIQUE INDEX directory_groups_by_name ON directory_groups (name_key, community_id);
CREATE INDEX directory_groups_by_external_ref ON directory_groups (external_ref, community_id) WHERE external_ref IS NOT NULL;

CREATE TABLE directory_members (
    group_id  text_key NOT NULL REFERENCES directory_groups ON DELETE CASCADE,
    person_id text_key NOT NULL REFERENCES directory_users ON DELETE CASCADE,
    PRIMARY KEY (group_id, person_id)
);
CREATE INDEX directory_members_of_person ON directory_members (person_id);

-- The group and its organization have no foreign key: a type's passes must still be ended once either is gone.
CREATE TABLE group_bindings (
    id              text_key PRIMARY KEY REFERENCES pass_types ON DELETE CASCADE,
    organization_id text_key NOT NULL,
    group_id        text_key,
    resume_after    text_key
);
CREATE INDEX group_bindings_of_organization ON group_bindings (organization_id);
CREATE INDEX group_bindings_of_group ON group_bindings (group_id);
CREATE INDEX group_bindings_to_carry ON group_bindings (id) WHERE resume_after IS NOT NULL;
