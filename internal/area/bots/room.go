package bots

import (
	"cmp"

	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// A room is a bot's room, open in a write.
type room struct {
	*store.BotRoom
	tx  *write.Tx
	bot *store.Bot
	// review is the one under way for the bot in this tree, if any.
	review *store.BotReview
	// saved is the row as the database has it.
	saved store.BotRoom
	// switchedBy is whose coming or going has switched the bot since it was opened.
	switchedBy store.ID
	// told is what the bot has been told since then.
	told []store.BotEvent
}

// awaited reports whether the room's witnesses are incomplete, and so cannot switch the bot.
func (r *room) awaited() bool { return r.review.Awaits(r.BotRoom) }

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

// followRules switches the bot if the witnesses call for it. Member is whose change that answers, if anyone's.
func (r *room) followRules(member, actor store.ID) error {
	return r.switchTo(r.RuleAt(r.tx.Now()), member, actor)
}

// switchTo records the rule that now keeps the bot off, or none, and tells it
// if that switches it.
func (r *room) switchTo(broken store.BotRule, member, actor store.ID) error {
	if r.awaited() {
		return nil
	}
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
	r.tell(event, rulesActed(store.StateChange, kind, change))
	return r.say(message)
}

func (r *room) log(t store.EventType, rule store.BotRule, actor store.ID) {
	event := r.tx.Emit(t, r.Location, r.BotID, store.Data{"rule": rule})
	if actor != event.ActorID { // An expiry or an earlier write switched the bot, and not the caller of this one.
		event.Attribute(actor)
	}
}

type silence struct{ from, until store.Instant }

// silenceOf returns when a room keeps its bot off, in the form that facts.Seat.Silenced reads.
func silenceOf(r *store.BotRoom) silence {
	const always = store.LongAgo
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
