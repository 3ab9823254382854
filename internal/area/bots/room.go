package bots

import (
	"cmp"

	"gorm.io/gorm"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A room is a bot's room, open in a write.
type room struct {
	*store.BotRoom
	service *Service
	tx      *write.Tx
	bot     *store.Bot
	// saved is the row as the database has it.
	saved store.BotRoom
	// switchedBy is whose coming or going has switched the bot since it was opened.
	switchedBy store.ID
}

func roomOf(db *gorm.DB, bot, community store.ID) *gorm.DB {
	return db.Where("bot_id = ? AND community_id = ?", bot, community)
}

// forEachRoom opens each room that a query selects, brings it up to the present,
// does the work and stores the result.
func (s *Service) forEachRoom(tx *write.Tx, query *gorm.DB, work func(*room) error) error {
	rows, err := store.All[store.BotRoom](query.Order("bot_rooms.id"))
	if err != nil {
		return err
	}
	var bot *store.Bot
	for _, row := range rows {
		tx.Lock(row.RootID)
		if bot == nil || bot.ID != row.BotID {
			bot, err = store.Find[store.Bot](tx.DB(), row.BotID)
			if err != nil {
				return err
			}
		}
		r := &room{BotRoom: row, service: s, tx: tx, bot: bot, saved: *row}
		for _, step := range []func(*room) error{(*room).catchUp, work, (*room).save} {
			if err := step(r); err != nil {
				return err
			}
		}
	}
	return nil
}

// catchUp tells the bot of the switches that expiries have made since the last
// write. They took effect at their instants; this keeps them in order with
// whatever comes next, should that come before the sweep.
func (r *room) catchUp() error {
	now := r.tx.Now()
	if r.BrokenRule == store.DomainRule && r.OutsidersUntil <= now && r.OutsidersUntil < r.GuidesUntil {
		if err := r.switchTo("", r.OutsiderID, ""); err != nil {
			return err
		}
	}
	if r.GuidesUntil > now {
		return nil
	}
	return r.switchTo(r.RuleAt(now), r.GuideID, "")
}

// review looks again at one member, or at all of them if the ID is empty, and switches
// the bot if need be.
func (r *room) review(member, actor store.ID) error {
	if err := r.recountWitnesses(member); err != nil {
		return err
	}
	return r.switchTo(r.RuleAt(r.tx.Now()), member, actor)
}

// switchTo records the rule that now keeps the bot off, or none, and tells it
// if that switches it.
func (r *room) switchTo(broken store.BotRule, member, actor store.ID) error {
	before := r.BrokenRule
	r.BrokenRule = broken
	if !r.Seated || (before == "") == (broken == "") {
		return nil
	}
	r.switchedBy, r.NoticeOwed = member, broken != ""
	kind, logged, message := store.BotSpawn, Activated, r.bot.AllowedResponse
	if broken != "" {
		kind, logged, message = store.BotDespawn, Deactivated, r.bot.DisallowedResponse
	}
	// An outsider's coming switches it off, and a guide's switches it on.
	change := &store.RuleChange{MembershipRule: cmp.Or(broken, before), MembershipAction: store.MembershipDeleted, ContributorID: member}
	if (change.MembershipRule == store.DomainRule) == (broken != "") {
		change.MembershipAction = store.MembershipCreated
	}
	r.log(logged, change.MembershipRule, actor)
	event := store.BotEvent{Type: kind, ActorID: actor, MembershipRuleChange: change}
	if err := r.tell(event, rulesActed(store.StateChange, kind, change)); err != nil {
		return err
	}
	return r.say(message)
}

func (r *room) log(t store.EventType, rule store.BotRule, actor store.ID) {
	event := r.tx.Emit(t, r.Location, r.BotID, store.Data{"rule": rule})
	if actor == "" { // An expiry switched the bot, and not the caller of this write.
		event.ActorID, event.ActedAsAdmin = "", false
	}
}

// save stores the room. It also copies the times at which the bot is off to its
// membership, where decisions read them, so that a coming expiry holds at its instant.
func (r *room) save() error {
	before := r.saved
	if before == *r.BotRoom {
		return nil
	}
	r.saved = *r.BotRoom
	if err := store.Update(r.tx.DB(), r.BotRoom); err != nil {
		return err
	}
	off := silenceOf(r.BotRoom)
	if off == silenceOf(&before) && r.Seated == before.Seated {
		return nil
	}
	r.tx.Emit(rescheduled, store.Location{}, r.BotID, nil)
	if !r.Seated {
		return nil
	}
	return r.tx.DB().Model(&store.Membership{}).Where("contributor_id = ? AND community_id = ?", r.BotID, r.CommunityID).
		Updates(map[string]any{"silenced_from": off.from, "silenced_until": off.until}).Error
}

type silence struct{ from, until store.Instant }

// silenceOf returns when a room keeps its bot off, in the form that facts.Seat.Silenced reads.
func silenceOf(r *store.BotRoom) silence {
	const always store.Instant = 1
	switch {
	case r.OutsidersUntil >= r.GuidesUntil:
		return silence{from: always}
	case r.GuidesUntil != store.Forever:
		return silence{r.GuidesUntil, r.OutsidersUntil}
	case r.OutsidersUntil != 0:
		return silence{always, r.OutsidersUntil}
	default:
		return silence{}
	}
}
