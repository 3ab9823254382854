package asking

import (
	"encoding/binary"
	"reflect"
	"slices"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/facts"
	"github.com/kith-server/kith/internal/store"
)

// One forecast looks at so many people, at so many pairs of a person and a community,
// and makes so many decisions. Its cost therefore does not grow with a hub.
const (
	mostPeople    = 5000
	mostPairs     = 2_000_000
	mostDecisions = 2_000_000
)

// A cohort is people who would all fare alike everywhere.
type cohort struct {
	fate fate
	ids  []store.ID
}

// findAccess compares those whom the change may reach, the narrowest groups of them first.
func (f *Forecast) findAccess(t *trial) error {
	if err := t.begin(); err != nil {
		return err
	}
	t.candidates.sampled = true
	if err := t.addThoseWithOtherRules(); err != nil {
		return err
	}
	if err := t.addThoseWithOtherSettings(); err != nil {
		return err
	}
	if len(t.candidates.sets)+len(t.candidates.ids) == 0 {
		return nil
	}
	if err := t.candidates.readSmallSets(); err != nil {
		return err
	}
	goOn := func() bool {
		f.Complete = f.Complete && t.decisions < mostDecisions
		return t.decisions < mostDecisions
	}
	if err := t.compareAudiences(goOn); err != nil {
		return err
	}
	most := min(mostPeople, mostPairs/len(t.spots))
	ids, err := t.candidates.narrowestFirst(most + 1)
	if err != nil {
		return err
	}
	if len(ids) > most {
		ids, f.Complete = ids[:most], false
	}
	cohorts, err := t.cohortsOf(ids, goOn)
	if err != nil {
		return err
	}
	return f.describe(t, cohorts)
}

// addThoseWithOtherSettings makes candidates of those who may fare differently under the same
// rules: by their role's name or their policy's variables, or by a community being private or archived.
func (t *trial) addThoseWithOtherSettings() error {
	before, after := t.before.Tree, t.after.Tree
	reached := roleCredentials(unmatched(before.Roles, after.Roles, func(r *store.Role) store.ID { return r.ID }))
	for _, policy := range unmatched(before.Policies, after.Policies, func(p *store.Policy) store.ID { return p.ID }) {
		reached = append(reached, facts.Bindings(policy)...)
	}
	var held []authz.Holding
	for _, here := range t.spots {
		if here.before.Private != here.after.Private || here.before.Archived(t.v.Now()) != here.after.Archived(t.v.Now()) {
			held = append(held, heldAt(authz.Anyone, "", ""), heldAt(authz.Belonging, "", here.before.ID))
			reached = append(reached, roleCredentials(before.Roles)...)
			break // A change is to one community, and any others that differ lie below it.
		}
	}
	for _, credential := range reached {
		held = append(held, authz.Holding{Credential: credential})
	}
	for _, holding := range held {
		if err := t.candidates.add(before, holding); err != nil {
			return err
		}
	}
	return nil
}

// unmatched returns the rows of either list that the other lacks, or has with other values.
func unmatched[T any](a, b []*T, id func(*T) store.ID) (rows []*T) {
	for _, lists := range [][2][]*T{{a, b}, {b, a}} {
		others := make(map[store.ID]*T, len(lists[1]))
		for _, row := range lists[1] {
			others[id(row)] = row
		}
		for _, row := range lists[0] {
			if !reflect.DeepEqual(row, others[id(row)]) {
				rows = append(rows, row)
			}
		}
	}
	return rows
}

// cohortsOf compares candidates for as long as goOn allows, and sorts them by their fates.
func (t *trial) cohortsOf(ids []store.ID, goOn func() bool) (cohorts []*cohort, err error) {
	byFate := map[string]*cohort{}
	var key []byte
	compare := t.candidates.subjects(func(subject Subject) (bool, error) {
		own, err := t.compareSubject(subject)
		if err != nil {
			return false, err
		}
		key = key[:0]
		for _, effect := range own {
			key = binary.AppendUvarint(key, uint64(effect.number))
		}
		alike := byFate[string(key)]
		if alike == nil {
			alike = &cohort{fate: own}
			byFate[string(key)] = alike
			cohorts = append(cohorts, alike)
		}
		alike.ids = append(alike.ids, subject.ID)
		return true, nil
	})
	for _, id := range ids {
		if !goOn() {
			break
		}
		if _, err := compare(id); err != nil {
			return nil, err
		}
	}
	for _, alike := range cohorts {
		slices.Sort(alike.ids)
	}
	return cohorts, nil
}
