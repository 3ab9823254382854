package store

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
)

// A survey is what a PostgreSQL database looks like before Kith touches it. Its
// schemas' names are quoted as SQL needs them.
type survey struct {
	// searched are the schemas of the search path that exist, in order.
	searched []string
	// named says that the URL gave that path, and not a default of the role or the database.
	named bool
	// installed are the schemas that have Kith's tables.
	installed   []string
	encoding    string
	idleTimeout time.Duration
}

const surveyQuery = `SELECT
	ARRAY(SELECT quote_ident(name) FROM unnest(current_schemas(false)) AS name),
	(SELECT source IN ('client', 'session') FROM pg_settings WHERE name = 'search_path'),
	ARRAY(SELECT quote_ident(n.nspname)
	        FROM pg_namespace n JOIN pg_class t ON t.relnamespace = n.oid JOIN pg_attribute c ON c.attrelid = t.oid
	       WHERE t.relname = 'counter' AND t.relkind IN ('r', 'v') AND c.attname = 'stamp' ORDER BY n.nspname),
	current_setting('server_encoding'),
	CAST(COALESCE(current_setting('idle_session_timeout', true), '0') AS interval)`

// findTables has the connections of config look first in the schema of Kith's tables. It
// changes config only if they would not, since a pooler may refuse a search path or drop it.
func findTables(ctx context.Context, config *pgx.ConnConfig, mayInstall bool) (survey, error) {
	found, err := surveyPostgres(ctx, config)
	if err != nil {
		return found, fmt.Errorf("cannot open the database: %w", err)
	}
	schema, err := found.chooseSchema(mayInstall)
	if err != nil || schema == found.searched[0] {
		return found, err
	}
	config.RuntimeParams["search_path"] = schema
	again, err := surveyPostgres(ctx, config)
	if err == nil && !slices.Equal(again.searched, []string{schema}) {
		err = errors.New("it was ignored")
	}
	if err != nil {
		return found, fmt.Errorf("the schema %s comes before Kith's tables, and the connection takes no other search path (%w): run ALTER ROLE name SET search_path = %s",
			found.searched[0], err, schema)
	}
	return found, nil
}

func surveyPostgres(ctx context.Context, config *pgx.ConnConfig) (s survey, err error) {
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return s, err
	}
	err = conn.QueryRow(ctx, surveyQuery, pgx.QueryExecModeExec).Scan(&s.searched, &s.named, &s.installed, &s.encoding, &s.idleTimeout)
	return s, errors.Join(err, conn.Close(ctx))
}

// chooseSchema returns the schema that has Kith's tables, or that is to get them. The first
// of the search path may not be it: by default a schema named after the role goes before
// public as soon as it exists. Where there is any doubt, the URL must name the schema.
func (s survey) chooseSchema(mayInstall bool) (string, error) {
	visible := slices.DeleteFunc(slices.Clone(s.searched), func(schema string) bool { return !slices.Contains(s.installed, schema) })
	switch {
	case len(s.searched) == 0:
		return "", errors.New("the database has no schema on the search path that this role may use: create one, or name one with search_path=SCHEMA in the URL")
	case s.named && len(visible) > 0 && visible[0] == s.searched[0], !s.named && len(visible) == 1:
		return visible[0], nil
	case len(visible) > 0, !s.named && len(s.installed) > 0:
		return "", fmt.Errorf("the database has Kith's tables in %s, and its search path is %s: say which schema to use, with search_path=SCHEMA in the URL",
			strings.Join(s.installed, ", "), strings.Join(s.searched, ", "))
	case mayInstall && s.encoding != "UTF8":
		return "", fmt.Errorf("the database's encoding is %s, and Kith needs UTF8: make one with CREATE DATABASE name TEMPLATE template0 ENCODING 'UTF8'", s.encoding)
	}
	return s.searched[0], nil
}
