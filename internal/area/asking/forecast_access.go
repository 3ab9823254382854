package asking

import (
	"encoding/binary"
	"fmt"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/base/nullable"
	"github.com/kith-server/kith/internal/base/phrase"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/decide"
	"github.com/kith-server/kith/internal/store"
)

// mostLines is how many changes of access a forecast holds.
const mostLines = 200

// An AccessChange says that the same people would gain, or lose, the same things in some communities.
type AccessChange struct {
	Gained  bool
	Actions []string
	// Card says that it takes in seeing the communities' names and descriptions.
	Card bool
	// Communities are the first few of CommunityCount.
	Communities    []*store.Community
	CommunityCount int
	// Audience names those affected who cannot be listed, if there are any.
	Audience *string
	// People is nil unless the caller may ask about others in all of the communities.
	People *People
}

// A crowd is all who have one shift at one spot. It is equal for two shifts that reach the same people.
type crowd struct {
	gained   bool
	audience string
	// listed says that the caller may learn who they are. Only then are the numbers of their cohorts given.
	listed  bool
	cohorts string
}

// describe turns a trial's findings into as few lines as say it all, losses first.
func (f *Forecast) describe(t *trial, cohorts []*cohort) error {
	type lineKey struct {
		crowd
		actions string
	}
	lines := map[lineKey]*AccessChange{}
	byGain := map[bool][]*AccessChange{}
	for _, here := range t.spots {
		crowds, actions, err := t.crowdsAt(here, cohorts)
		if err != nil {
			return err
		}
		for _, c := range crowds {
			key := lineKey{c, fmt.Sprintf("%q", actions[c])}
			if lines[key] == nil && len(lines) == mostLines {
				f.Complete = false
				continue
			}
			if lines[key] == nil {
				lines[key], err = c.line(t.v, actions[c], cohorts)
				if err != nil {
					return err
				}
				byGain[c.gained] = append(byGain[c.gained], lines[key])
			}
			line := lines[key]
			line.CommunityCount++
			if line.CommunityCount <= mostNamed {
				line.Communities = append(line.Communities, here.before.Community)
			}
		}
	}
	f.Access = slices.Concat(byGain[false], byGain[true])
	return nil
}

// crowdsAt returns the crowds of a spot, and what each gains or loses there.
func (t *trial) crowdsAt(here *spot, cohorts []*cohort) (crowds []crowd, actions map[crowd][]authz.Action, err error) {
	shifts := t.shiftsAt(here)
	if shifts == nil {
		return nil, nil, nil
	}
	caller, err := decide.Ask(t.v).At(here.before).Standing()
	if err != nil {
		return nil, nil, err
	}
	listed := MayAsk(caller)
	numbers := map[shift][]byte{}
	for number, alike := range cohorts {
		for _, shift := range alike.fate[here.index].shifts {
			numbers[shift] = binary.BigEndian.AppendUint32(numbers[shift], uint32(number))
		}
	}
	actions = map[crowd][]authz.Action{}
	for _, shift := range shifts {
		c := crowd{gained: shift.gained, audience: phrase.List(here.found[shift].names, "and"), listed: listed}
		if listed {
			c.cohorts = string(numbers[shift])
		}
		if actions[c] == nil {
			crowds = append(crowds, c)
		}
		actions[c] = append(actions[c], shift.action)
	}
	return crowds, actions, nil
}

// line returns the crowd's change, with no communities yet.
func (c crowd) line(v *engine.View, actions []authz.Action, cohorts []*cohort) (line *AccessChange, err error) {
	line = &AccessChange{Gained: c.gained, Audience: nullable.Text(c.audience)}
	for _, action := range actions {
		if action == authz.SeeCard {
			line.Card = true
		} else {
			line.Actions = append(line.Actions, string(action))
		}
	}
	if !c.listed {
		return line, nil
	}
	var oldest []store.ID
	count := 0
	for number := range slices.Chunk([]byte(c.cohorts), 4) {
		ids := cohorts[binary.BigEndian.Uint32(number)].ids
		count += len(ids)
		oldest = append(oldest, ids[:min(len(ids), mostNamed)]...)
	}
	slices.Sort(oldest)
	line.People, err = peopleOf(v, count, oldest)
	return line, err
}
