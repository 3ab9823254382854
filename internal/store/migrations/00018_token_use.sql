-- When a token was last used, to the hour. A server that starts loads the recent ones ahead.

-- +goose Up
ALTER TABLE access_tokens ADD COLUMN used_at BIGINT;
