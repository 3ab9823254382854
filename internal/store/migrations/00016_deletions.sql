-- +goose Up
-- Each row says that the rows of a table which have its ID in a column are deleted,
-- with all that depends on them. It goes with the last of them.
CREATE TABLE deletions (
    id          text_key NOT NULL,
    table_name  text_key NOT NULL,
    column_name TEXT NOT NULL,
    root_id     text_key NOT NULL,
    PRIMARY KEY (id, table_name)
);
CREATE INDEX bot_rooms_of_branch ON bot_rooms (branch_id) WHERE branch_id IS NOT NULL;

-- The user has read every notification whose event is numbered up to read_through.
CREATE TABLE feed_marks (
    user_id      text_key PRIMARY KEY REFERENCES users,
    read_through BIGINT NOT NULL
);
