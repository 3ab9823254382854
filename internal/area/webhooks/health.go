package webhooks

import (
	"time"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/area/feed"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

const (
	// lastingFailure is how long a receiver may fail without a success before anyone is told.
	lastingFailure = time.Hour
	// failureNoticeGap keeps a receiver that fails on and off from filling its admins' mail.
	failureNoticeGap = 24 * time.Hour
)

// noteAnswer records what the receiver's answer says of a webhook's health: that
// it works, fails, wants a pause or is gone. The webhook is given as it was before the call.
func (s *Service) noteAnswer(tx *write.Tx, before *store.Webhook, d *store.WebhookDelivery, a *answer) error {
	if a.problem == nil && before.FailingSince == 0 {
		return nil
	}
	tx.Lock(lockOf(before.ID))
	hook, err := store.Find[store.Webhook](tx.DB(), before.ID)
	if hook == nil || hook.StoppedAt != 0 || hook.URL != before.URL {
		return err
	}
	switch {
	case a.problem == nil:
		hook.ForgetFailures()
	case a.gone():
		hook.StoppedAt = tx.Now()
		emit(tx, Stopped, hook)
		err = s.tellManagers(tx, hook, string(Stopped), "has stopped, because its receiver answered 410 Gone. Resume it, or delete it.")
	default:
		if a.hold > 0 {
			hook.HeldUntil = max(hook.HeldUntil, store.At(time.Now().Add(a.hold)))
		}
		err = s.noteFailure(tx, hook, d)
	}
	if err != nil {
		return err
	}
	return store.Update(tx.DB(), hook)
}

// noteFailure tells of a run of failures once, when it has lasted or has cost a delivery.
func (s *Service) noteFailure(tx *write.Tx, hook *store.Webhook, d *store.WebhookDelivery) error {
	if hook.FailingSince == 0 {
		hook.FailingSince = tx.Now()
	}
	hook.FailureReason = d.Problem
	lasting := hook.FailingSince.Add(lastingFailure).Passed(tx.Now()) || d.Status == store.WebhookFailed
	toldOfThisRun := hook.FailureToldAt >= hook.FailingSince
	toldLately := hook.FailureToldAt.Add(failureNoticeGap) > tx.Now()
	if !lasting || toldOfThisRun || toldLately {
		return nil
	}
	hook.FailureToldAt = tx.Now()
	return s.tellManagers(tx, hook, "webhook.failing", "keeps failing. "+*d.Problem+" Mend its receiver, then send what it missed.")
}

// tellManagers tells a bot's owner, or those who hold UPDATE on a community, what
// has become of a webhook. No notice has the URL, which may hold a secret.
func (s *Service) tellManagers(tx *write.Tx, hook *store.Webhook, noticeType, what string) error {
	if hook.OfService {
		return s.tellAdmins(tx, hook, noticeType, what)
	}
	if hook.BotID != "" {
		return s.tellBotOwner(tx, hook.BotID, noticeType, what)
	}
	admins, err := feed.Deciders(tx.View, hook.CommunityID, authz.Update)
	if err != nil {
		return err
	}
	return s.feed.Notify(tx, communityNotice(hook.CommunityID, noticeType, "A webhook of {community} "+what), admins...)
}

func (s *Service) tellBotOwner(tx *write.Tx, id store.ID, noticeType, what string) error {
	bot, err := tx.Facts.User(id)
	if bot == nil {
		return err
	}
	return s.feed.Notify(tx, feed.Notice{
		Type: noticeType, Sentence: "A webhook of your bot {subject} " + what, SubjectID: bot.ID, Mail: true, Path: "/u/" + string(bot.ID),
	}, bot.BotOwnerID)
}

func communityNotice(community store.ID, noticeType, sentence string) feed.Notice {
	return feed.Notice{
		Type: noticeType, Sentence: sentence, CommunityID: community, Needs: authz.Update,
		Mail: true, Path: "/c/" + string(community) + "/admin/webhooks",
	}
}
