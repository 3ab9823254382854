-- +goose Up
CREATE TABLE policies (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    root_id      text_key NOT NULL,
    name         TEXT NOT NULL,
    permissions  TEXT NOT NULL,
    user_ids     TEXT NOT NULL,
    role_ids     TEXT NOT NULL,
    member_of_ids TEXT NOT NULL,
    variables    TEXT NOT NULL,
    creator_id   text_key REFERENCES users,
    created_at   BIGINT NOT NULL,
    expires_at   BIGINT
);
CREATE INDEX policies_of_root ON policies (root_id, id);
CREATE INDEX policies_of_community ON policies (community_id, id);
CREATE INDEX policies_expiring ON policies (expires_at) WHERE expires_at IS NOT NULL;

CREATE TABLE bans (
    id             text_key PRIMARY KEY,
    contributor_id text_key NOT NULL REFERENCES contributors ON DELETE CASCADE,
    community_id   text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    note           TEXT NOT NULL,
    creator_id     text_key REFERENCES users,
    created_at     BIGINT NOT NULL,
    UNIQUE (contributor_id, community_id)
);
CREATE INDEX bans_of_community ON bans (community_id, id);
