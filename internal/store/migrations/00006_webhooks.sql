-- +goose Up
-- A webhook belongs to a community or to a bot. Its secret is stored as it is,
-- since Kith signs with it.
CREATE TABLE webhooks (
    id               text_key PRIMARY KEY,
    community_id     text_key REFERENCES communities ON DELETE CASCADE,
    branch_id        text_key,
    root_id          text_key,
    bot_id           text_key REFERENCES users,
    creator_id       text_key NOT NULL REFERENCES users,
    created_as_admin BOOLEAN NOT NULL,
    url              TEXT NOT NULL,
    event_types      TEXT NOT NULL,
    signing_key      TEXT NOT NULL,
    previous_key     TEXT NOT NULL,
    previous_until   BIGINT,
    queued_through   BIGINT NOT NULL,
    created_at       BIGINT NOT NULL,
    CHECK ((community_id IS NULL) <> (bot_id IS NULL))
);
CREATE INDEX webhooks_of_community ON webhooks (community_id, id);
CREATE INDEX webhooks_of_root ON webhooks (root_id);
CREATE INDEX webhooks_of_bot ON webhooks (bot_id, id);
CREATE INDEX webhooks_of_creator ON webhooks (creator_id);

CREATE TABLE webhook_deliveries (
    id              text_key PRIMARY KEY,
    webhook_id      text_key NOT NULL REFERENCES webhooks ON DELETE CASCADE,
    event_seq       BIGINT NOT NULL,
    event_type      TEXT NOT NULL,
    status          TEXT NOT NULL CHECK (status IN ('PENDING', 'DELIVERED', 'FAILED', 'SKIPPED')),
    attempts        INTEGER NOT NULL,
    response_status INTEGER,
    problem         TEXT,
    created_at      BIGINT NOT NULL,
    last_attempt_at BIGINT,
    next_attempt_at BIGINT
);
CREATE INDEX webhook_deliveries_of_webhook ON webhook_deliveries (webhook_id, id);
CREATE INDEX webhook_deliveries_by_age ON webhook_deliveries (created_at);
