package signin

import (
	"context"
	"slices"
	"strings"

	"github.com/riverqueue/river"

	"github.com/kith-server/kith/internal/area/identity"
	"github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/delivery/mail"
	"github.com/kith-server/kith/internal/delivery/outbox"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/engine/write"
	"github.com/kith-server/kith/internal/store"
)

// Whoever loses a verified address is mailed a link there that undoes the change.
// A thief who changes the address again gets such a link too, so the rule is that
// the earlier address wins: its link ends the later ones, and using a later one
// gives it a new week.

// TellFormerAddress is the reaction to a change of address. It mails the address that was
// lost, if there was one, the link that undoes the change.
func (s *Service) TellFormerAddress(tx *write.Tx, event store.Event) error {
	former, err := store.First[store.FormerAddress](tx.DB().Where("user_id = ? AND event_seq = ?", event.SubjectID, event.Seq))
	if former == nil {
		return err
	}
	var subjects []string
	if err := tx.DB().Model(&store.ProviderAccount{}).Where("user_id = ?", former.UserID).Pluck("subject_hash", &subjects).Error; err != nil {
		return err
	}
	former.Subjects = strings.Join(subjects, " ")
	return s.offerUndo(tx, former)
}

// offerUndo begins a former address's week, and mails it the link.
func (s *Service) offerUndo(tx *write.Tx, former *store.FormerAddress) error {
	former.ExpiresAt = tx.Now().Add(identity.UndoTime)
	if err := store.Update(tx.DB(), former); err != nil || !s.config.Outbox.Enabled() {
		return err
	}
	tx.Enqueue(mailUndo{FormerAddressID: former.ID, MessageID: store.NewID()})
	return nil
}

// undoable returns the former address that a code can restore, or nil.
func undoable(v *engine.View, code string) (*store.FormerAddress, error) {
	return store.First[store.FormerAddress](v.DB().
		Where("id IN (SELECT former_address_id FROM mailed_codes WHERE hash = ?) AND expires_at > ?", secret.Hash(code), v.Now()))
}

// undo runs as the system, since whoever holds the code may be locked out.
func (s *Service) undo(tx *write.Tx, code string) error {
	former, err := undoable(tx.View, code)
	if err != nil {
		return err
	}
	if former == nil {
		return deadLink()
	}
	// An address that was lost twice stands where it stood first, ahead of all that came between.
	rivals, err := earlierAddresses(tx, former)
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(rivals, func(r *store.FormerAddress) bool { return strings.EqualFold(r.AddressText, former.AddressText) }); i >= 0 {
		former = rivals[i]
	}
	displaced, err := identity.Manageable(tx.View, former.UserID)
	if err != nil {
		return err
	}
	if err := identity.Restore(tx, former); err != nil {
		return err
	}
	if err := signOutOfProviders(tx, former); err != nil {
		return err
	}
	if err := tx.DB().Where("user_id = ?", former.UserID).Delete(&store.SignInLink{}).Error; err != nil {
		return err
	}
	return s.tellOfUndo(tx, former, displaced.AddressText)
}

// earlierAddresses returns the user's earlier addresses that could still undo when this one was lost, oldest first.
func earlierAddresses(tx *write.Tx, former *store.FormerAddress) ([]*store.FormerAddress, error) {
	return store.All[store.FormerAddress](tx.DB().
		Where("user_id = ? AND event_seq < ? AND expires_at > ?", former.UserID, former.EventSeq, former.ChangedAt).Order("event_seq"))
}

// signOutOfProviders unties the subjects that came after the change, and ends
// the JWTs that the others have been issued so far.
func signOutOfProviders(tx *write.Tx, former *store.FormerAddress) error {
	err := tx.DB().Where("user_id = ? AND NOT (?)", former.UserID, store.In("subject_hash", strings.Fields(former.Subjects))).
		Delete(&store.ProviderAccount{}).Error
	if err != nil {
		return err
	}
	return tx.DB().Model(&store.ProviderAccount{}).Where("user_id = ?", former.UserID).Update("signed_out_at", tx.Now()).Error
}

// tellOfUndo mails a new link to each earlier address that could still undo when
// the restored one was lost, and a notice with no link to the displaced address.
func (s *Service) tellOfUndo(tx *write.Tx, restored *store.FormerAddress, displaced string) error {
	earlier, err := earlierAddresses(tx, restored)
	if err != nil {
		return err
	}
	told := displaced == "" || strings.EqualFold(displaced, restored.AddressText)
	for _, former := range earlier {
		if err := s.offerUndo(tx, former); err != nil {
			return err
		}
		told = told || strings.EqualFold(former.AddressText, displaced)
	}
	if told {
		return nil
	}
	message := mail.Compose(mail.Content{
		Sentence: "An account in Kith no longer has this address, because the reader of its earlier address undid the change. " +
			"If that was not you, ask a platform admin for help.",
	})
	message.To, message.Subject = displaced, "A change of address in Kith was undone"
	s.config.Outbox.Send(tx, message)
	return nil
}

// mailUndo is the job that sends the link to a former address.
type mailUndo struct {
	FormerAddressID store.ID `json:"formerAddressID"`
	MessageID       store.ID `json:"messageID"`
}

func (mailUndo) Kind() string { return "signin.mail_undo" }

func (mailUndo) InsertOpts() river.InsertOpts { return outbox.Options(outbox.Urgent) }

type undoMailer struct {
	outbox.Retrying[mailUndo]
	service *Service
}

// Work sends nothing that the author of the change chose, not even the new address.
func (m *undoMailer) Work(ctx context.Context, job *river.Job[mailUndo]) error {
	return m.service.mailCode(ctx, job.Args.MessageID, func(v *engine.View) (*letter, error) {
		former, err := store.Find[store.FormerAddress](v.DB(), job.Args.FormerAddressID)
		if former == nil || former.ExpiresAt.Passed(v.Now()) {
			return nil, err
		}
		return &letter{
			to: former.AddressText, code: &store.MailedCode{FormerAddressID: former.ID},
			subject: "Your address in Kith was changed", linkText: "Undo the change", page: "/sign-in/undo",
			sentence: "Your account in Kith no longer has this address. If you did not want that, open this link before " +
				former.ExpiresAt.Time().Format(store.SentenceLayout) + " to get it back, and only then sign in. Otherwise ignore this mail.",
		}, nil
	})
}
