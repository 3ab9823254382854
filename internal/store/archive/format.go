// Package archive exports a whole database, and imports it into either kind.
//
// An export is JSON, one value to a line: a header; for each table an object
// that names it and its columns, then an array for each row; the jobs still
// queued, likewise; and an end that counts the rows, so that a file cut short
// is noticed.
package archive

import (
	"encoding/json"
	"time"
)

const (
	magic = "kith export"
	// layout is the version of the lines' own shape. The tables' is the header's format.
	layout = 1
)

// A line is any of the objects in an export.
type line struct {
	Is     string `json:"is,omitempty"`
	Layout int    `json:"layout,omitempty"`
	Format int64  `json:"format,omitempty"`

	Table   string   `json:"table,omitempty"`
	Columns []string `json:"columns,omitempty"`

	Job *job `json:"job,omitempty"`

	End *int64 `json:"end,omitempty"`
}

// A job is mail or a webhook that has yet to go. It is River's JobArgs as it was stored.
type job struct {
	Name        string          `json:"kind"`
	Args        json.RawMessage `json:"args"`
	Queue       string          `json:"queue"`
	Priority    int             `json:"priority"`
	MaxAttempts int             `json:"maxAttempts"`
	At          time.Time       `json:"at"`
}

type storedArgs struct {
	json.RawMessage
	kind string
}

func (a storedArgs) Kind() string { return a.kind }

// Progress is told now and then which table is in hand, and how many rows are done in all.
type Progress func(table string, rows int64)

type counter struct {
	rows   int64
	report Progress
}

func (c *counter) add(table string) {
	c.rows++
	if c.report != nil && c.rows%5000 == 1 {
		c.report(table, c.rows)
	}
}
