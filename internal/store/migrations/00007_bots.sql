-- +goose Up
CREATE TABLE bots (
    id                     text_key PRIMARY KEY REFERENCES users,
    domains                TEXT NOT NULL,
    guides                 TEXT NOT NULL,
    disallowed_response    TEXT NOT NULL,
    state_message_response TEXT NOT NULL,
    allowed_response       TEXT NOT NULL
);

-- A room outlives its community until the end of the deleting write, so that
-- the bot can be told; hence no foreign key to communities.
CREATE TABLE bot_rooms (
    id              text_key PRIMARY KEY,
    bot_id          text_key NOT NULL REFERENCES bots ON DELETE CASCADE,
    community_id    text_key NOT NULL,
    branch_id       text_key,
    root_id         text_key NOT NULL,
    seated          BOOLEAN NOT NULL,
    broken_rule     TEXT NOT NULL,
    notice_owed     BOOLEAN NOT NULL,
    outsider_id     text_key,
    outsiders_until BIGINT,
    guide_id        text_key,
    guides_until    BIGINT,
    UNIQUE (bot_id, community_id)
);
CREATE INDEX bot_rooms_of_community ON bot_rooms (community_id);
CREATE INDEX bot_rooms_of_root ON bot_rooms (root_id);

-- The members of a room who matter to a rule: its outsiders, and its guides.
CREATE TABLE bot_witnesses (
    room_id        text_key NOT NULL REFERENCES bot_rooms ON DELETE CASCADE,
    contributor_id text_key NOT NULL,
    rule           text_key NOT NULL,
    ends_at        BIGINT NOT NULL,
    PRIMARY KEY (room_id, contributor_id)
);
CREATE INDEX bot_witnesses_by_end ON bot_witnesses (room_id, rule, ends_at, contributor_id);

CREATE TABLE bot_missed_posts (
    bot_id  text_key NOT NULL REFERENCES bots ON DELETE CASCADE,
    post_id text_key NOT NULL REFERENCES posts ON DELETE CASCADE,
    PRIMARY KEY (bot_id, post_id)
);
CREATE INDEX bot_missed_posts_of_post ON bot_missed_posts (post_id);

-- Like the log, these outlive what they speak of.
CREATE TABLE bot_events (
    seq            BIGINT PRIMARY KEY,
    bot_id         text_key NOT NULL REFERENCES bots ON DELETE CASCADE,
    type           TEXT NOT NULL,
    at             BIGINT NOT NULL,
    community_id   text_key NOT NULL,
    post_id        text_key,
    contributor_id text_key,
    actor_id       text_key,
    rule_change    TEXT NOT NULL,
    rules_action   TEXT,
    event          TEXT
);
CREATE INDEX bot_events_of_bot ON bot_events (bot_id, seq);
CREATE INDEX bot_events_by_age ON bot_events (at);
