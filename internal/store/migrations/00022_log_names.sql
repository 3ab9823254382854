-- The names by which the audit log calls things, kept so that it can still do so once they are deleted.

-- +goose Up
CREATE TABLE log_names (
    id        text_key PRIMARY KEY,
    root_id   text_key REFERENCES communities ON DELETE CASCADE,
    name      TEXT NOT NULL,
    parent_id text_key,
    private   BOOLEAN NOT NULL
);
CREATE INDEX log_names_of_root ON log_names (root_id);

INSERT INTO log_names (id, root_id, name, parent_id, private)
SELECT id, CASE WHEN parent_id IS NOT NULL THEN root_id END, display_name, parent_id, private
  FROM communities WHERE parent_id IS NOT NULL OR kind = 'ORGANIZATION';

INSERT INTO log_names (id, root_id, name, private)
SELECT d.id, c.root_id, d.name, FALSE FROM domains d JOIN communities c ON c.id = d.community_id;

INSERT INTO log_names (id, root_id, name, private)
SELECT t.id, c.root_id, t.name, FALSE FROM link_templates t JOIN communities c ON c.id = t.community_id;

INSERT INTO log_names (id, root_id, name, private)
SELECT r.id || '/' || known.root_id, known.root_id, r.display_name, FALSE
  FROM (SELECT resource_id, root_id FROM attachments
        UNION SELECT resource_id, root_id FROM requests WHERE resource_id IS NOT NULL) AS known
  JOIN resources r ON r.id = known.resource_id;

-- A webhook goes by its host, since the rest of a URL may be a secret. The two databases
-- share no function that finds a character, so ltrim takes off the scheme and measures the host.
INSERT INTO log_names (id, root_id, name, private)
SELECT id, root_id, substr(rest, 1, length(rest) - length(ltrim(rest, 'abcdefghijklmnopqrstuvwxyz0123456789.-_'))), FALSE
  FROM (SELECT id, root_id, ltrim(ltrim(lower(url), 'htps'), ':/') AS rest
          FROM webhooks WHERE root_id IS NOT NULL AND url NOT LIKE '%@%') AS hooks;

-- The log keeps no address.
DELETE FROM log_names WHERE name LIKE '%@%';
