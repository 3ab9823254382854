-- +goose Up
-- A link has no hash until the job that mails it has made its secret.
CREATE TABLE sign_in_links (
    id           text_key PRIMARY KEY,
    hash         text_key UNIQUE,
    address      text_key NOT NULL,
    address_text TEXT NOT NULL,
    user_id      text_key REFERENCES users,
    return_to    TEXT NOT NULL,
    expires_at   BIGINT NOT NULL
);
CREATE INDEX sign_in_links_of_address ON sign_in_links (address);
CREATE INDEX sign_in_links_of_user ON sign_in_links (user_id) WHERE user_id IS NOT NULL;
CREATE INDEX sign_in_links_by_expiry ON sign_in_links (expires_at);

CREATE TABLE provider_accounts (
    issuer       text_key NOT NULL,
    subject_hash text_key NOT NULL,
    user_id      text_key NOT NULL REFERENCES users,
    address_hash TEXT NOT NULL,
    vouched_at   BIGINT,
    PRIMARY KEY (issuer, subject_hash)
);
CREATE UNIQUE INDEX provider_accounts_of_user ON provider_accounts (user_id, issuer);

CREATE INDEX sign_ins_by_expiry ON access_tokens (expires_at) WHERE kind = 'COOKIE';
