-- What a host product needs: service accounts, its own IDs, suspended and merged accounts,
-- hidden roots, retries and forward auth.

-- +goose Up
-- A service account is a row of users that has scopes. Its root has no foreign key, since the row outlives it.
ALTER TABLE users ADD COLUMN service_scopes INTEGER NOT NULL DEFAULT 0;
ALTER TABLE users ADD COLUMN service_root_id text_key;
CREATE INDEX users_that_are_services ON users (service_root_id, id) WHERE service_scopes <> 0;
ALTER TABLE events ADD COLUMN service_id text_key;
ALTER TABLE withdrawals ADD COLUMN service_id text_key;

-- Such a webhook has its service account in bot_id.
ALTER TABLE webhooks ADD COLUMN of_service BOOLEAN NOT NULL DEFAULT FALSE;
CREATE INDEX webhooks_of_services ON webhooks (id) WHERE of_service;

-- A deleted user's external ID, kept for the few days in which a webhook may have to tell of the deletion.
CREATE TABLE former_external_ids (
    id           text_key PRIMARY KEY REFERENCES users,
    external_ref text_key NOT NULL,
    deleted_at   BIGINT NOT NULL
);

ALTER TABLE users ADD COLUMN suspended_at BIGINT;
ALTER TABLE users ADD COLUMN merged_into_id text_key REFERENCES users;
CREATE INDEX users_merged ON users (merged_into_id) WHERE merged_into_id IS NOT NULL;
CREATE INDEX posts_of_author ON posts (author_id);
-- A merge may leave one user with two subjects at a provider.
DROP INDEX provider_accounts_of_user;
CREATE INDEX provider_accounts_of_user ON provider_accounts (user_id, issuer);

ALTER TABLE communities ADD COLUMN external_ref text_key;
CREATE UNIQUE INDEX communities_by_external_ref ON communities (external_ref) WHERE external_ref IS NOT NULL;
ALTER TABLE communities ADD COLUMN discoverability TEXT NOT NULL DEFAULT 'LISTED';

ALTER TABLE acceptances ADD COLUMN imported BOOLEAN NOT NULL DEFAULT FALSE;

CREATE TABLE receipts (
    request    text_key NOT NULL,
    step       text_key NOT NULL,
    token_mark TEXT NOT NULL,
    body_mark  TEXT NOT NULL,
    sealed     TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (request, step)
);
CREATE INDEX receipts_by_age ON receipts (created_at);

-- The hash is that of a one-time code until the code is used, and then that of a cookie.
CREATE TABLE site_visits (
    id           text_key PRIMARY KEY,
    token_id     text_key NOT NULL REFERENCES access_tokens ON DELETE CASCADE,
    host         TEXT NOT NULL,
    hash         text_key NOT NULL UNIQUE,
    state_hash   TEXT NOT NULL,
    return_to    TEXT NOT NULL,
    code_ends_at BIGINT
);
CREATE INDEX site_visits_of_token ON site_visits (token_id);
CREATE INDEX site_visits_by_code_end ON site_visits (code_ends_at) WHERE code_ends_at IS NOT NULL;
