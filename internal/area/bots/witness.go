package bots

import (
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// insertWitnesses copies the people of some rooms who matter to a rule, each with the end of their membership.
const insertWitnesses = `
INSERT INTO bot_witnesses (room_id, rule, contributor_id, ends_at)
SELECT r.id, CAST(? AS TEXT), memberships.contributor_id, COALESCE(?, ?)
  FROM bot_rooms r CROSS JOIN memberships CROSS JOIN users u
 WHERE ? AND memberships.community_id = r.community_id AND u.id = memberships.contributor_id AND u.bot_owner_id IS NULL AND ? AND ?`

const fromLastWitness = "FROM bot_witnesses WHERE room_id = r.id AND rule = ? ORDER BY ends_at DESC, contributor_id DESC LIMIT 1"

const lastWitnesses = "SELECT r.id, (SELECT contributor_id " + fromLastWitness + "), (SELECT ends_at " + fromLastWitness + ") FROM bot_rooms r WHERE ?"

// everyone stands for all the members of a room, in place of a list of some.
var everyone = gorm.Expr("1 = 1")

func only(members ...store.ID) clause.Expression { return store.In("contributor_id", members) }

// recountWitnesses rewrites some members' rows among the witnesses of some rooms. It then notes
// in each room the outsider and the guide who stay longest. It takes a few statements for each bot.
func recountWitnesses(tx *write.Tx, rooms []*room, whose clause.Expression) error {
	if len(rooms) == 0 {
		return nil
	}
	if err := tx.DB().Exec("DELETE FROM bot_witnesses WHERE ? AND ?", store.In("room_id", idsOf(rooms)), whose).Error; err != nil {
		return err
	}
	guarded, guided := map[*store.Bot][]*room{}, map[*store.Bot][]*room{}
	for _, r := range rooms {
		r.OutsiderID, r.OutsidersUntil, r.GuideID, r.GuidesUntil = "", 0, "", store.Forever
		if len(r.bot.RestrictedToEmailDomains) > 0 {
			guarded[r.bot] = append(guarded[r.bot], r)
		}
		// What a bot hears by inheritance is covered by the guide of the room it sits in.
		if len(r.bot.GuideEmails) > 0 && r.Seated {
			guided[r.bot] = append(guided[r.bot], r)
		}
	}
	for bot, its := range guarded {
		if err := addWitnesses(tx, its, store.DomainRule, whose, outside(bot.RestrictedToEmailDomains)); err != nil {
			return err
		}
	}
	for bot, its := range guided {
		if err := addWitnesses(tx, its, store.GuideRule, whose, store.In("u.address", bot.GuideEmails)); err != nil {
			return err
		}
	}
	return nil
}

// addWitnesses inserts the witnesses of one rule, and notes in each room the one who stays longest.
func addWitnesses(tx *write.Tx, rooms []*room, rule store.BotRule, whose, matters clause.Expression) error {
	these := store.In("r.id", idsOf(rooms))
	if err := tx.DB().Exec(insertWitnesses, rule, store.MembershipEnd(), store.Forever, these, whose, matters).Error; err != nil {
		return err
	}
	byID := make(map[store.ID]*room, len(rooms))
	for _, r := range rooms {
		byID[r.ID] = r
	}
	var id, last store.ID
	var until store.Instant
	return store.Each(tx.DB().Raw(lastWitnesses, rule, rule, these), func() {
		r := byID[id]
		if rule == store.DomainRule {
			r.OutsiderID, r.OutsidersUntil = last, until
		} else {
			r.GuideID, r.GuidesUntil = last, until
		}
	}, &id, &last, &until)
}

func idsOf(rooms []*room) []store.ID {
	ids := make([]store.ID, len(rooms))
	for i, r := range rooms {
		ids[i] = r.ID
	}
	return ids
}

// outdatedFor is the condition that a room of a tree has a member as a witness, with an
// end that is no longer theirs. An outsider who has gone does not count: keeping a
// bot off until the sweep is safe, where keeping it on for a guide who has gone is not.
func outdatedFor(member, root store.ID, now store.Instant) clause.Expression {
	return gorm.Expr(`bot_rooms.id IN (SELECT r.id FROM memberships CROSS JOIN bot_rooms r CROSS JOIN bot_witnesses w
		WHERE memberships.root_id = ? AND memberships.contributor_id = ? AND r.community_id = memberships.community_id
		AND w.room_id = r.id AND w.contributor_id = memberships.contributor_id AND (w.rule = ? OR ?) AND w.ends_at <> COALESCE(?, ?))`,
		root, member, store.GuideRule, store.LiveMemberships(now), store.MembershipEnd(), store.Forever)
}

// outside is the condition that a user has no verified address at one of the
// domains. A normal domain has nothing that LIKE takes for a wildcard.
func outside(domains []string) clause.Expression {
	patterns := make([]any, len(domains))
	for i, domain := range domains {
		patterns[i] = "%@" + domain
	}
	return gorm.Expr("(u.address IS NULL OR NOT (1 = 0"+strings.Repeat(" OR u.address LIKE ?", len(domains))+"))", patterns...)
}
