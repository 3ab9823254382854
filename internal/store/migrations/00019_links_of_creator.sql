-- Finds the links that would stop working if their creator lost a role.

-- +goose Up
CREATE INDEX invite_links_of_creator ON invite_links (creator_id) WHERE revoked_at IS NULL;
