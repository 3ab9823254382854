package bots

import (
	"slices"
	"time"

	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Whether a bot is active tells its owner something of the members' addresses,
// and each new set of rules asks anew. So a bot's rules change only so often,
// and so do those of one person's bots together, new and deleted ones included.
const (
	paceWindow      = time.Hour
	changesPerBot   = 10
	changesPerOwner = maxOwned
)

func sameRules(a, b *store.Bot) bool {
	return slices.Equal(a.RestrictedToEmailDomains, b.RestrictedToEmailDomains) && slices.Equal(a.GuideEmails, b.GuideEmails)
}

// countRuleChange records that a bot has new rules, or is RATE_LIMITED. With no
// bot it is for a new one's first rules, which count only against the owner.
func countRuleChange(tx *write.Tx, owner, bot store.ID) error {
	tx.Lock(owner)
	recent, err := store.All[store.BotRuleChange](tx.DB().Where("owner_id = ? AND at > ?", owner, tx.Now().Add(-paceWindow)).Order("at"))
	if err != nil {
		return err
	}
	own := slices.DeleteFunc(slices.Clone(recent), func(change *store.BotRuleChange) bool { return change.BotID != bot })
	switch {
	case bot != "" && len(own) >= changesPerBot:
		return tooSoon(tx, own[0], "A bot's rules change at most %d times an hour.", changesPerBot)
	case len(recent) >= changesPerOwner:
		return tooSoon(tx, recent[0], "One person's bots get new rules at most %d times an hour.", changesPerOwner)
	}
	return tx.DB().Create(&store.BotRuleChange{ID: store.NewID(), OwnerID: owner, BotID: bot, At: tx.Now()}).Error
}

// tooSoon says to wait until the oldest change that counts is an hour old.
func tooSoon(tx *write.Tx, oldest *store.BotRuleChange, format string, limit int) error {
	return fault.TooSoon(oldest.At.Add(paceWindow).Time().Sub(tx.Now().Time()), format, limit)
}
