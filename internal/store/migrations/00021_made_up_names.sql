-- Whether a person has yet to say what they are called.

-- +goose Up
ALTER TABLE users ADD COLUMN name_is_made_up BOOLEAN NOT NULL DEFAULT FALSE;
