package store

import (
	"fmt"
	"slices"
	"strings"
)

// A Fact is something that a write has read without a lock, from the cache. It is named
// by the one sort of change that would make it stale, and by the ID of what would change.
// With ChangesNothing it is the fact that no event at all is about that subject.
type Fact struct {
	Changes Changes
	ID      ID
}

// factColumns says where an event has the IDs of the facts that it changes.
var factColumns = []struct {
	changes Changes
	column  string
	id      func(*Event) ID
}{
	{ChangesNothing, "subject_id", func(e *Event) ID { return e.SubjectID }},
	{ChangesSubject, "subject_id", func(e *Event) ID { return e.SubjectID }},
	{ChangesCommunity, "community_id", func(e *Event) ID { return e.CommunityID }},
	{ChangesCommunity, "branch_id", func(e *Event) ID { return e.BranchID }},
	{ChangesCommunity, "root_id", func(e *Event) ID { return e.RootID }},
	{ChangesRules, "root_id", func(e *Event) ID { return e.RootID }},
	{ChangesMembers, "root_id", func(e *Event) ID { return e.RootID }},
	{ChangesRequests, "root_id", func(e *Event) ID { return e.RootID }},
}

// Note has the write start again if a fact changes before it commits.
func (tx *Tx) Note(fact Fact) {
	if tx.facts == nil {
		tx.facts = map[Fact]bool{}
	}
	tx.facts[fact] = true
}

func (tx *Tx) isChangedBy(event *Event) bool {
	if event.Changes&ChangesEverything != 0 {
		return len(tx.facts) > 0
	}
	for _, c := range factColumns {
		if event.Changes&c.changes == c.changes && tx.facts[Fact{c.changes, c.id(event)}] {
			return true
		}
	}
	return false
}

// catchUp moves a write that has just got its locks on to the end of the log, given
// the events that it has missed. It is ErrConflict if one of them has changed a fact.
func (tx *Tx) catchUp(head Head, missed []*Event) error {
	if tx.follow != nil {
		tx.follow(tx.Before, head, missed)
	}
	if slices.ContainsFunc(missed, tx.isChangedBy) || slices.ContainsFunc(tx.Earlier, tx.isChangedBy) {
		return ErrConflict
	}
	tx.Before = head
	return nil
}

// notedSince is what changesAFact takes: for each fact of the writes, the
// number of the last event that they all had seen.
func notedSince(writes []*Tx) map[string]int64 {
	since := map[Fact]int64{}
	for _, tx := range writes {
		for fact := range tx.facts {
			if seq, noted := since[fact]; !noted || tx.Before.Seq < seq {
				since[fact] = tx.Before.Seq
			}
		}
	}
	named := make(map[string]int64, len(since))
	for fact, seq := range since {
		named[factPrefix(fact.Changes)+string(fact.ID)] = seq
	}
	return named
}

func factPrefix(changes Changes) string { return fmt.Sprint(int(changes), " ") }

// changesAFact is isChangedBy as PostgreSQL's condition on a row of events, for a parameter that holds notedSince.
func changesAFact(parameter string) string {
	conditions := []string{fmt.Sprintf("changes & %d <> 0", ChangesEverything)}
	for _, c := range factColumns {
		conditions = append(conditions, fmt.Sprintf("changes & %[1]d = %[1]d AND seq > CAST(CAST(%s AS jsonb) ->> ('%s' || %s) AS bigint)",
			c.changes, parameter, factPrefix(c.changes), c.column))
	}
	return "(" + strings.Join(conditions, " OR ") + ")"
}
