package store

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// An event gets its number when it commits. Until then it has a provisional one, which
// is greater than any real number and unlike that of any other write. A row may store
// it, in one of the numberedColumns, and the commit puts the real number in its place.

const (
	firstProvisional = 1 << 62
	numbersPerWrite  = 1 << 24
)

// numberedColumns each need an index that finds their provisional numbers.
var numberedColumns = []Column{
	{"notifications", "event_seq"},
	{"fan_outs", "event_seq"},
	{"topic_choices", "chosen_seq"},
	{"bot_events", "seq"},
	{"former_addresses", "event_seq"},
	{"webhooks", "queued_through"},
}

// numbers are one write's provisional numbers.
type numbers struct {
	first    int64
	storedIn []Column
}

func newNumbers() numbers {
	const writes = firstProvisional/numbersPerWrite - 1
	return numbers{first: firstProvisional + rand.Int64N(writes)*numbersPerWrite}
}

func (n *numbers) provisional(index int) int64 { return n.first + int64(index) }

func (n *numbers) has(value any) bool {
	number, ok := value.(int64)
	return ok && number >= n.first && number-n.first < numbersPerWrite
}

// watch notes where a statement stores a provisional number.
func (n *numbers) watch(s statement) error {
	if !slices.ContainsFunc(s.args, n.has) {
		return nil
	}
	known := false
	for _, column := range numberedColumns {
		if strings.Contains(s.sql, column.Table) {
			known = true
			if !slices.Contains(n.storedIn, column) {
				n.storedIn = append(n.storedIn, column)
			}
		}
	}
	if !known {
		return errors.New("an event's provisional number is stored in a table that numberedColumns does not list")
	}
	return nil
}

// makeReal returns the statements that replace the stored numbers. First is SQL for the number of the
// write's first event, and may use the parameter $3, whose value is offset.
func (n *numbers) makeReal(first string, offset int64) []statement {
	statements := make([]statement, len(n.storedIn))
	for i, column := range n.storedIn {
		statements[i] = statement{
			sql: fmt.Sprintf("UPDATE %[1]s SET %[2]s = %[2]s - $1 + %[3]s WHERE %[2]s >= %[4]d AND %[2]s >= $1 AND %[2]s < $2",
				column.Table, column.Name, first, int64(firstProvisional)),
			args: []any{n.first, n.first + numbersPerWrite, offset},
		}
	}
	return statements
}

// number gives the write's events the numbers that follow an end of the log, and returns the new end.
func (tx *Tx) number(head Head) Head {
	for _, event := range tx.Events {
		head.Seq++
		head.Stamp = event.Stamp
		event.Seq = head.Seq
	}
	return head
}

// announce tells of the events of a write that has committed after an end of the log, and returns the new end.
func (tx *Tx) announce(from Head) Head {
	to := tx.number(from)
	if tx.follow != nil && len(tx.Events) > 0 {
		tx.follow(from, to, tx.Events)
	}
	return to
}
