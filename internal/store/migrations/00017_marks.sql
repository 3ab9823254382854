-- A change to very many rows takes effect at once through one mark, and a chore clears up.

-- +goose Up
ALTER TABLE memberships ADD COLUMN ending TEXT NOT NULL DEFAULT 'null';

-- A withdrawal may outlive its role, so it has no foreign key to roles.
CREATE TABLE withdrawals (
    id             text_key PRIMARY KEY,
    root_id        text_key NOT NULL,
    sender_id      text_key NOT NULL REFERENCES users,
    community_id   text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    role_id        text_key,
    sent_as_admin  BOOLEAN NOT NULL,
    round          BIGINT NOT NULL,
    at             BIGINT NOT NULL,
    actor_id       text_key,
    acted_as_admin BOOLEAN NOT NULL
);
CREATE INDEX withdrawals_of_offer ON withdrawals (community_id, sender_id);
CREATE INDEX withdrawals_of_sender ON withdrawals (sender_id, round);

ALTER TABLE requests ADD COLUMN round BIGINT NOT NULL DEFAULT 0;
CREATE INDEX requests_open_offers ON requests (root_id, sender_id, community_id, role_id, sent_as_admin, round, expires_at)
    WHERE state = 'OPEN' AND kind = 'INVITATION';
DROP INDEX requests_open_of_sender;
CREATE INDEX requests_open_of_sender ON requests (sender_id, root_id) WHERE state = 'OPEN';

CREATE TABLE bot_reviews (
    bot_id         text_key NOT NULL REFERENCES bots ON DELETE CASCADE,
    root_id        text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    recount_id     text_key,
    looked_through text_key NOT NULL,
    actor_id       text_key,
    PRIMARY KEY (bot_id, root_id)
);
CREATE INDEX bot_reviews_of_root ON bot_reviews (root_id);

ALTER TABLE bot_rooms ADD COLUMN recount_id text_key;
ALTER TABLE bot_rooms ADD COLUMN counting BOOLEAN NOT NULL DEFAULT FALSE;
ALTER TABLE bot_rooms ADD COLUMN counted_through text_key NOT NULL DEFAULT '';
ALTER TABLE bot_rooms ADD COLUMN arriving BOOLEAN NOT NULL DEFAULT FALSE;

-- The deleted users who still have notes on requests that they sent.
CREATE TABLE note_erasures (
    id text_key PRIMARY KEY REFERENCES users
);
CREATE INDEX requests_with_note ON requests (sender_id) WHERE note <> '';
