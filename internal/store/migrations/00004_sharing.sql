-- +goose Up
CREATE TABLE resources (
    id           text_key PRIMARY KEY,
    type         text_key NOT NULL,
    external_ref text_key,
    display_name TEXT NOT NULL,
    search_text  TEXT NOT NULL,
    properties   TEXT NOT NULL,
    created_at   BIGINT NOT NULL,
    UNIQUE (type, external_ref)
);

CREATE TABLE resource_grants (
    resource_id text_key NOT NULL REFERENCES resources ON DELETE CASCADE,
    user_id     text_key NOT NULL REFERENCES users,
    access      TEXT NOT NULL CHECK (access IN ('READ', 'ADMIN')),
    PRIMARY KEY (resource_id, user_id)
);
CREATE INDEX resource_grants_of_user ON resource_grants (user_id, resource_id);

CREATE TABLE attachments (
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    resource_id  text_key NOT NULL REFERENCES resources ON DELETE CASCADE,
    branch_id    text_key,
    root_id      text_key NOT NULL,
    attached_at  BIGINT NOT NULL,
    PRIMARY KEY (community_id, resource_id)
);
CREATE INDEX attachments_of_resource ON attachments (resource_id, community_id);
CREATE INDEX attachments_of_root ON attachments (root_id, resource_id);

ALTER TABLE requests ADD COLUMN resource_id text_key REFERENCES resources ON DELETE CASCADE;
CREATE UNIQUE INDEX requests_open_of_resource ON requests (resource_id, community_id) WHERE state = 'OPEN' AND resource_id IS NOT NULL;
CREATE INDEX requests_of_resource ON requests (resource_id, id) WHERE resource_id IS NOT NULL;
CREATE INDEX requests_for_resources_of_root ON requests (root_id, state) WHERE resource_id IS NOT NULL;
CREATE INDEX requests_for_resources_of_sender ON requests (sender_id) WHERE resource_id IS NOT NULL;

CREATE TABLE posts (
    id           text_key PRIMARY KEY,
    community_id text_key NOT NULL REFERENCES communities ON DELETE CASCADE,
    branch_id    text_key,
    root_id      text_key NOT NULL,
    kind         TEXT NOT NULL CHECK (kind IN ('UPDATE', 'DISCUSSION')),
    text         TEXT NOT NULL,
    author_id    text_key NOT NULL REFERENCES users,
    created_at   BIGINT NOT NULL
);
CREATE INDEX posts_of_community ON posts (community_id, id);

-- A choice ends with the membership it was made in.
CREATE TABLE topic_choices (
    id            text_key PRIMARY KEY,
    membership_id text_key NOT NULL REFERENCES memberships ON DELETE CASCADE,
    community_id  text_key NOT NULL,
    user_id       text_key NOT NULL,
    topic         TEXT NOT NULL,
    enabled       BOOLEAN NOT NULL,
    chosen_seq    BIGINT NOT NULL,
    link_key      TEXT NOT NULL,
    UNIQUE (membership_id, topic)
);
CREATE INDEX topic_choices_of_community ON topic_choices (community_id, topic, user_id);

CREATE TABLE fan_outs (
    event_seq    BIGINT PRIMARY KEY,
    last_user_id text_key NOT NULL
);

CREATE TABLE notifications (
    id             text_key PRIMARY KEY,
    user_id        text_key NOT NULL REFERENCES users,
    event_seq      BIGINT NOT NULL,
    type           TEXT NOT NULL,
    sentence       TEXT NOT NULL,
    community_id   text_key REFERENCES communities ON DELETE CASCADE,
    subject_id     text_key,
    request_id     text_key REFERENCES requests ON DELETE CASCADE,
    post_id        text_key REFERENCES posts ON DELETE CASCADE,
    resource_name  TEXT NOT NULL,
    needs          text_key NOT NULL,
    needs_in       text_key,
    needs_admin_of text_key,
    created_at     BIGINT NOT NULL,
    read_at        BIGINT
);
CREATE INDEX notifications_of_user ON notifications (user_id, id);
CREATE INDEX notifications_of_event ON notifications (event_seq, user_id);
CREATE INDEX notifications_of_community ON notifications (community_id);
CREATE INDEX notifications_of_request ON notifications (request_id) WHERE request_id IS NOT NULL;
CREATE INDEX notifications_of_post ON notifications (post_id) WHERE post_id IS NOT NULL;
CREATE INDEX notifications_by_age ON notifications (created_at);
