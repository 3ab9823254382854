package bots

import (
	"strings"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/kith-server/kith/internal/store"
)

// insertWitnesses copies the people of a community who matter to a rule, each with the end of their membership.
const insertWitnesses = `
INSERT INTO bot_witnesses (room_id, rule, contributor_id, ends_at)
SELECT CAST(? AS TEXT), CAST(? AS TEXT), memberships.contributor_id, COALESCE(?, ?)
  FROM memberships JOIN users u ON u.id = memberships.contributor_id
 WHERE memberships.community_id = ? AND u.bot_owner_id IS NULL AND ? AND ?`

const lastWitness = `
SELECT contributor_id, ends_at FROM bot_witnesses WHERE room_id = ? AND rule = ? ORDER BY ends_at DESC, contributor_id DESC LIMIT 1`

// recountWitnesses rewrites one member's rows among the witnesses, or everyone's if the ID is
// empty. It then notes in the room the outsider and the guide who stay longest.
func (r *room) recountWitnesses(member store.ID) error {
	whose := gorm.Expr("1 = 1")
	if member != "" {
		whose = gorm.Expr("contributor_id = ?", member)
	}
	if err := r.tx.DB().Exec("DELETE FROM bot_witnesses WHERE room_id = ? AND ?", r.ID, whose).Error; err != nil {
		return err
	}
	var err error
	r.OutsiderID, r.OutsidersUntil, r.GuideID, r.GuidesUntil = "", 0, "", store.Forever
	if domains := r.bot.RestrictedToEmailDomains; len(domains) > 0 {
		r.OutsiderID, r.OutsidersUntil, err = r.addWitnesses(store.DomainRule, whose, outside(domains))
		if err != nil {
			return err
		}
	}
	// What a bot hears by inheritance is covered by the guide of the room it sits in.
	if guides := r.bot.GuideEmails; len(guides) > 0 && r.Seated {
		r.GuideID, r.GuidesUntil, err = r.addWitnesses(store.GuideRule, whose, store.In("u.address", guides))
	}
	return err
}

// addWitnesses inserts the witnesses of one rule, and returns the one who stays longest.
func (r *room) addWitnesses(rule store.BotRule, whose, matters clause.Expression) (last store.ID, until store.Instant, err error) {
	err = r.tx.DB().Exec(insertWitnesses, r.ID, rule, store.MembershipEnd(), store.Forever, r.CommunityID, whose, matters).Error
	if err != nil {
		return "", 0, err
	}
	err = store.Each(r.tx.DB().Raw(lastWitness, r.ID, rule), func() {}, &last, &until)
	return last, until, err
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
