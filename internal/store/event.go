package store

import (
	"context"
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strconv"
)

// Changes says which cached facts an event makes stale. It is stored with the
// event, so the numbers are fixed.
type Changes int

const (
	// ChangesNothing is for events that no decision depends on.
	ChangesNothing Changes = 0
	// ChangesSubject covers the subject's account, tokens, memberships, roles and bans.
	// It covers tokens only in an event that has no location.
	ChangesSubject Changes = 1
	// ChangesCommunity covers the community's own row.
	ChangesCommunity Changes = 2
	// ChangesRules covers the preferences, roles and policies of the event's tree.
	ChangesRules Changes = 4
	// ChangesMembers covers everyone with a membership in the event's tree.
	ChangesMembers Changes = 8
	// ChangesEverything empties the cache.
	ChangesEverything Changes = 16
	// ChangesRequests covers who has a request open below the root of the event's tree.
	// An event on the root itself never has it, since those requests are not cached.
	ChangesRequests Changes = 32
)

// An EventType names a sort of event, such as "member.joined".
type EventType string

var eventTypes = map[EventType]Changes{}

// DefineEvent declares a sort of event and what it makes stale. Call it to
// initialize a package-level variable. The name is part of the API.
func DefineEvent(name EventType, changes Changes) EventType {
	if _, taken := eventTypes[name]; taken {
		panic("event type defined twice: " + name)
	}
	eventTypes[name] = changes
	return name
}

// EventTypes lists every sort of event.
func EventTypes() []EventType { return slices.Sorted(maps.Keys(eventTypes)) }

// Data is what an event says beyond its columns: IDs and settings, and never an
// address or a secret.
type Data map[string]any

// String returns the text under a key, be the event fresh or read from the log.
func (d Data) String(key string) string {
	switch held := reflect.ValueOf(d[key]); held.Kind() {
	case reflect.Invalid:
		return ""
	case reflect.String:
		return held.String()
	}
	var value string
	if encoded, err := json.Marshal(d[key]); err != nil || json.Unmarshal(encoded, &value) != nil {
		return ""
	}
	return value
}

// ID returns the ID under a key.
func (d Data) ID(key string) ID { return ID(d.String(key)) }

// An Event is one entry of the log. Numbers follow commit order, with no gaps.
type Event struct {
	// Seq is provisional until the event's write commits: see write_numbers.go.
	Seq int64 `gorm:"primaryKey;autoIncrement:false"`
	// Stamp is random, so that an event can be told from another that took its
	// number after a restore.
	Stamp        int64
	Type         EventType
	Changes      Changes
	At           Instant
	ActorID      ID
	ActedAsAdmin bool
	// ServiceID is the service account that acted for the actor. One that acts as itself is the actor.
	ServiceID ID
	Location
	// SubjectID is the contributor that the event is about.
	SubjectID ID
	// External says that the actor or the subject was an external member.
	External bool
	Details  Data `gorm:"column:data;serializer:json"`
	// FormerAddress is one that the subject gave up by this event. It is for the
	// reactions in the same write, and is never stored.
	FormerAddress Key `gorm:"-"`
	// Aside is anything else that those reactions need. The event's type says what.
	Aside any `gorm:"-"`
}

// ID returns the event's number as the API shows it.
func (e *Event) ID() ID { return ID(strconv.FormatInt(e.Seq, 10)) }

// Attribute names another actor than the caller of the event's write, or nobody.
func (e *Event) Attribute(actor ID) { Act{ActorID: actor}.Sign(e) }

// A Head is the end of the log, as one database server has it.
type Head struct {
	Seq, Stamp int64
	// Server changes when PostgreSQL restarts or another server takes over,
	// either of which may have lost commits that were already read.
	Server int64
}

const serverStart = "CAST(date_part('epoch', pg_postmaster_start_time()) * 1e6 AS bigint)"

func (s *Store) headQuery() string {
	if s.dialect == PostgreSQL {
		return "SELECT seq, stamp, " + serverStart + ", pg_is_in_recovery() FROM event_counter"
	}
	return "SELECT seq, stamp, 0, false FROM event_counter"
}

type scanner interface{ Scan(...any) error }

func (s *Store) scanHead(row scanner) (head Head, err error) {
	s.statements.Add(1)
	var standby bool
	if err := row.Scan(&head.Seq, &head.Stamp, &head.Server, &standby); err != nil {
		return head, err
	}
	if standby {
		return head, errStandby
	}
	return head, nil
}

// Head reads the end of the log.
func (s *Store) Head(ctx context.Context) (Head, error) {
	return s.scanHead(s.readPool.QueryRowContext(ctx, s.headQuery()))
}
