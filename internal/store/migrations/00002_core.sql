-- One text serves both databases. text_key is text that sorts by bytes, and
-- times are microseconds since 1970 in UTC, so both compare alike everywhere.

-- +goose Up
CREATE TABLE counter (
    id    INTEGER PRIMARY KEY CHECK (id = 1),
    seq   BIGINT NOT NULL,
    stamp BIGINT NOT NULL
);
INSERT INTO counter (id, seq, stamp) VALUES (1, 0, 0);

-- The log outlives what it speaks of, so it has no foreign keys.
CREATE TABLE events (
    seq            BIGINT PRIMARY KEY,
    stamp          BIGINT NOT NULL,
    type           TEXT NOT NULL,
    changes        INTEGER NOT NULL,
    at             BIGINT NOT NULL,
    actor_id       text_key,
    acted_as_admin BOOLEAN NOT NULL,
    root_id        text_key,
    branch_id      text_key,
    community_id   text_key,
    subject_id     text_key,
    external       BOOLEAN NOT NULL,
    data           TEXT NOT NULL
);
CREATE INDEX events_of_root ON events (root_id, seq) WHERE root_id IS NOT NULL;
CREATE INDEX events_of_branch ON events (branch_id, seq) WHERE branch_id IS NOT NULL;

-- Whoever can be a member: a user, or an organization under its community's ID.
CREATE TABLE contributors (
    id text_key PRIMARY KEY
);

CREATE TABLE users (
    id               text_key PRIMARY KEY REFERENCES contributors,
    name_id          text_key NOT NULL UNIQUE,
    display_name     TEXT NOT NULL,
    search_text      TEXT NOT NULL,
    address          text_key UNIQUE,
    address_text     TEXT NOT NULL,
    unproven_address TEXT NOT NULL,
    external_ref     text_key UNIQUE,
    platform_admin   BOOLEAN NOT NULL,
    bot_owner_id     text_key REFERENCES users,
    created_at       BIGINT NOT NULL,
    deleted_at       BIGINT,
    CHECK (deleted_at IS NULL OR address IS NULL)
);
CREATE INDEX users_of_bot_owner ON users (bot_owner_id) WHERE bot_owner_id IS NOT NULL;

CREATE TABLE access_tokens (
    id         text_key PRIMARY KEY,
    user_id    text_key NOT NULL REFERENCES users,
    kind       TEXT NOT NULL,
    name       TEXT NOT NULL,
    hash       text_key NOT NULL UNIQUE,
    created_at BIGINT NOT NULL,
    expires_at BIGINT
);
CREATE INDEX access_tokens_of_user ON access_tokens (user_id, id);

CREATE TABLE communities (
    id           text_key PRIMARY KEY,
    kind         TEXT NOT NULL CHECK (kind IN ('HUB', 'CHALLENGE', 'OPPORTUNITY', 'ORGANIZATION', 'GROUP')),
    parent_id    text_key REFERENCES communities ON DELETE CASCADE,
    root_id      text_key NOT NULL,
    name_id      text_key NOT NULL,
    display_name TEXT NOT NULL,
    description  TEXT NOT NULL,
    search_text  TEXT NOT NULL,
    group_type   TEXT NOT NULL,
    private      BOOLEAN NOT NULL,
    archived_at  BIGINT,
    rules_id     text_key,
    form         TEXT NOT NULL,
    created_at   BIGINT NOT NULL,
    CHECK ((parent_id IS NULL) = (root_id = id)),
    CHECK ((parent_id IS NULL) = (kind NOT IN ('CHALLENGE', 'OPPORTUNITY')))
);
CREATE UNIQUE INDEX communities_root_name ON communities (kind, name_id) WHERE parent_id IS NULL;
CREATE UNIQUE INDEX communities_child_name ON communities (parent_id, name_id);
CREATE INDEX communities_of_kind ON communities (kind, id);
CREATE INDEX communities_of_root ON communities (root_id, id);

CREATE TABLE preferences (
    hub_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    type   TEXT NOT NULL,
    value  TEXT NOT NULL,
    PRIMARY KEY (hub_id, type)
);

CREATE TABLE roles (
    id          text_key PRIMARY KEY,
    root_id     text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    name        TEXT NOT NULL,
    name_key    text_key NOT NULL,
    position    INTEGER NOT NULL CHECK (position BETWEEN 0 AND 100),
    is_custom   BOOLEAN NOT NULL,
    colour      TEXT NOT NULL,
    inherits_id text_key REFERENCES roles ON DELETE SET NULL,
    permissions TEXT NOT NULL,
    creator_id  text_key REFERENCES users,
    created_at  BIGINT NOT NULL,
    updated_at  BIGINT NOT NULL,
    UNIQUE (root_id, name_key)
);
CREATE INDEX roles_of_inherited ON roles (inherits_id);

CREATE TABLE community_rules (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    version      INTEGER NOT NULL,
    text         TEXT NOT NULL,
    published_at BIGINT NOT NULL,
    UNIQUE (community_id, version)
);

CREATE TABLE acceptances (
    contributor_id text_key NOT NULL REFERENCES contributors ON DELETE CASCADE,
    rules_id       text_key NOT NULL REFERENCES community_rules ON DELETE CASCADE,
    user_id        text_key NOT NULL REFERENCES users,
    accepted_at    BIGINT NOT NULL,
    PRIMARY KEY (contributor_id, rules_id)
);
CREATE INDEX acceptances_of_rules ON acceptances (rules_id, contributor_id);

CREATE TABLE memberships (
    id             text_key PRIMARY KEY,
    contributor_id text_key NOT NULL REFERENCES contributors ON DELETE CASCADE,
    community_id   text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    branch_id      text_key,
    root_id        text_key NOT NULL,
    route          TEXT NOT NULL,
    via            TEXT NOT NULL,
    sponsor_id     text_key REFERENCES users,
    settings       TEXT NOT NULL,
    joined_at      BIGINT NOT NULL,
    expires_at     BIGINT,
    restricted_at  BIGINT,
    silenced_from  BIGINT,
    silenced_until BIGINT,
    UNIQUE (contributor_id, community_id)
);
CREATE INDEX memberships_of_community ON memberships (community_id, id);
CREATE INDEX memberships_of_root ON memberships (root_id, contributor_id);
CREATE INDEX memberships_expiring ON memberships (expires_at) WHERE expires_at IS NOT NULL;

CREATE TABLE role_grants (
    membership_id text_key NOT NULL REFERENCES memberships ON DELETE CASCADE,
    role_id       text_key NOT NULL REFERENCES roles ON DELETE CASCADE,
    granted_at    BIGINT NOT NULL,
    expires_at    BIGINT,
    PRIMARY KEY (membership_id, role_id)
);
CREATE INDEX role_grants_of_role ON role_grants (role_id, membership_id);
CREATE INDEX role_grants_expiring ON role_grants (expires_at) WHERE expires_at IS NOT NULL;

CREATE TABLE requests (
    id                    text_key PRIMARY KEY,
    kind                  TEXT NOT NULL,
    state                 TEXT NOT NULL CHECK (state IN ('OPEN', 'ACCEPTED', 'DENIED', 'CANCELLED', 'EXPIRED')),
    community_id          text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    branch_id             text_key,
    root_id               text_key NOT NULL,
    contributor_id        text_key REFERENCES contributors ON DELETE CASCADE,
    address               text_key,
    address_text          TEXT NOT NULL,
    sender_id             text_key REFERENCES users,
    sent_as_admin         BOOLEAN NOT NULL,
    role_id               text_key REFERENCES roles ON DELETE SET NULL,
    route                 TEXT NOT NULL,
    via                   TEXT NOT NULL,
    membership_expires_at BIGINT,
    note                  TEXT NOT NULL,
    answers               TEXT NOT NULL,
    closing_note          TEXT NOT NULL,
    created_at            BIGINT NOT NULL,
    expires_at            BIGINT,
    closed_at             BIGINT,
    CHECK ((state = 'OPEN') = (closed_at IS NULL))
);
CREATE UNIQUE INDEX requests_open_of_contributor ON requests (contributor_id, community_id) WHERE state = 'OPEN';
CREATE UNIQUE INDEX requests_open_of_address ON requests (address, community_id) WHERE state = 'OPEN';
CREATE INDEX requests_of_community ON requests (community_id, kind, id);
CREATE INDEX requests_of_contributor ON requests (contributor_id, id);
CREATE INDEX requests_of_address ON requests (address) WHERE address IS NOT NULL;
CREATE INDEX requests_of_role ON requests (role_id) WHERE role_id IS NOT NULL;
CREATE INDEX requests_open_of_sender ON requests (sender_id) WHERE state = 'OPEN';
CREATE INDEX requests_expiring ON requests (expires_at) WHERE state = 'OPEN';
