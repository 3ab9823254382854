-- +goose Up
CREATE TABLE admissions (
    community_id     text_key PRIMARY KEY REFERENCES communities ON DELETE CASCADE,
    root_id          text_key NOT NULL,
    settings         TEXT NOT NULL,
    listed           INTEGER NOT NULL,
    enrol_after      text_key,
    reschedule_after text_key
);
CREATE INDEX admissions_of_root ON admissions (root_id);
CREATE INDEX admissions_enrolling ON admissions (enrol_after) WHERE enrol_after IS NOT NULL;
CREATE INDEX admissions_rescheduling ON admissions (reschedule_after) WHERE reschedule_after IS NOT NULL;

CREATE TABLE listings (
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    address      text_key NOT NULL,
    PRIMARY KEY (community_id, address)
);
CREATE INDEX listings_of_address ON listings (address);

CREATE TABLE domains (
    id               text_key PRIMARY KEY,
    community_id     text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    name             text_key NOT NULL,
    token            TEXT NOT NULL,
    allow_subdomains BOOLEAN NOT NULL,
    auto_join        BOOLEAN NOT NULL,
    role_id          text_key REFERENCES roles ON DELETE SET NULL,
    allowed_paths    TEXT NOT NULL,
    denied_paths     TEXT NOT NULL,
    proven_by        TEXT NOT NULL,
    verified_at      BIGINT,
    checked_at       BIGINT,
    check_due_at     BIGINT,
    UNIQUE (community_id, name)
);
CREATE INDEX domains_of_name ON domains (name);
CREATE INDEX domains_of_role ON domains (role_id) WHERE role_id IS NOT NULL;
CREATE INDEX domains_due ON domains (check_due_at) WHERE check_due_at IS NOT NULL;

CREATE TABLE invite_links (
    id                 text_key PRIMARY KEY,
    community_id       text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    hash               text_key NOT NULL UNIQUE,
    role_id            text_key REFERENCES roles ON DELETE SET NULL,
    names_role         BOOLEAN NOT NULL,
    max_uses           INTEGER,
    use_count          INTEGER NOT NULL,
    membership_seconds INTEGER,
    note               TEXT,
    creator_id         text_key REFERENCES users,
    created_as_admin   BOOLEAN NOT NULL,
    created_at         BIGINT NOT NULL,
    expires_at         BIGINT,
    revoked_at         BIGINT,
    CHECK (max_uses IS NULL OR use_count <= max_uses)
);
CREATE INDEX invite_links_of_community ON invite_links (community_id, id);
CREATE INDEX invite_links_of_role ON invite_links (role_id) WHERE role_id IS NOT NULL;

CREATE TABLE link_uses (
    id      text_key PRIMARY KEY,
    link_id text_key NOT NULL REFERENCES invite_links ON DELETE CASCADE,
    user_id text_key NOT NULL REFERENCES users,
    used_at BIGINT NOT NULL,
    UNIQUE (link_id, user_id)
);
CREATE INDEX link_uses_of_link ON link_uses (link_id, id);

CREATE TABLE link_templates (
    id                 text_key PRIMARY KEY,
    community_id       text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    name               text_key NOT NULL,
    role_id            text_key REFERENCES roles ON DELETE SET NULL,
    max_uses           INTEGER,
    valid_seconds      INTEGER,
    membership_seconds INTEGER,
    note               TEXT,
    UNIQUE (community_id, name)
);
CREATE INDEX link_templates_of_role ON link_templates (role_id) WHERE role_id IS NOT NULL;

CREATE TABLE departures (
    contributor_id text_key NOT NULL REFERENCES contributors ON DELETE CASCADE,
    community_id   text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    PRIMARY KEY (contributor_id, community_id)
);
CREATE INDEX departures_of_community ON departures (community_id);

ALTER TABLE memberships ADD COLUMN term_ends_at BIGINT;
ALTER TABLE memberships ADD COLUMN extended BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE memberships ADD COLUMN active_at BIGINT;
ALTER TABLE memberships ADD COLUMN review_at BIGINT;
ALTER TABLE memberships ADD COLUMN warned_expiry BIGINT;
ALTER TABLE memberships ADD COLUMN warned_restriction BIGINT;
ALTER TABLE memberships ADD COLUMN noted_restriction BIGINT;
ALTER TABLE memberships ADD COLUMN noted_review BIGINT;
ALTER TABLE role_grants ADD COLUMN warned_expiry BIGINT;

-- Each of these holds only the times that nobody has been told of yet.
CREATE INDEX memberships_unwarned_expiry ON memberships (expires_at) WHERE expires_at <> COALESCE(warned_expiry, 0);
CREATE INDEX memberships_unwarned_restriction ON memberships (restricted_at) WHERE restricted_at <> COALESCE(warned_restriction, 0);
CREATE INDEX memberships_unnoted_restriction ON memberships (restricted_at) WHERE restricted_at <> COALESCE(noted_restriction, 0);
CREATE INDEX memberships_unnoted_review ON memberships (review_at) WHERE review_at <> COALESCE(noted_review, 0);
CREATE INDEX role_grants_unwarned ON role_grants (expires_at) WHERE expires_at <> COALESCE(warned_expiry, 0);
