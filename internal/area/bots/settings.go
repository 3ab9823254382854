package bots

import (
	"slices"

	"github.com/kith-server/kith/internal/base/address"
	"github.com/kith-server/kith/internal/base/fault"
	"github.com/kith-server/kith/internal/base/validation"
	"github.com/kith-server/kith/internal/store"
)

const maxEntries = 100 // of either list

// What a bot posts unless it is told otherwise.
const (
	defaultDisallowed   = "I am switched off here, because of who is or is not a member. I cannot read what you post."
	defaultStateMessage = "I am still switched off here, and have not read your post. An admin can see why in the list of members."
	defaultAllowed      = "I am switched on here now. I cannot read what was posted while I was off."
)

// Settings are a bot's rules and messages. A nil field is left as it is.
type Settings struct {
	RestrictedToEmailDomains []string
	GuideEmails              []string
	DisallowedResponse       *string
	StateMessageResponse     *string
	AllowedResponse          *string
}

func (in Settings) apply(bot *store.Bot) error {
	var form validation.Form
	if in.RestrictedToEmailDomains != nil {
		bot.RestrictedToEmailDomains = normalize(&form, "restrictedToEmailDomains", "a domain", in.RestrictedToEmailDomains, address.NormalizeDomain)
	}
	if in.GuideEmails != nil {
		bot.GuideEmails = normalize(&form, "guideEmails", "an email address", in.GuideEmails, address.Normalize)
	}
	for _, guide := range bot.GuideEmails {
		if _, domain := address.Split(guide); len(bot.RestrictedToEmailDomains) > 0 && !slices.Contains(bot.RestrictedToEmailDomains, domain) {
			form.Fail(fault.Input("guideEmails", "The guide %q is outside the bot's domains, and would switch the bot off. Add %s, or take the guide out.", guide, domain))
		}
	}
	message := func(field string, typed, kept *string) {
		if typed != nil {
			*kept = form.Optional(field, *typed, validation.MaxMessage)
		}
	}
	message("disallowedResponse", in.DisallowedResponse, &bot.DisallowedResponse)
	message("stateMessageResponse", in.StateMessageResponse, &bot.StateMessageResponse)
	message("allowedResponse", in.AllowedResponse, &bot.AllowedResponse)
	return form.Err
}

func normalize(form *validation.Form, field, noun string, typed []string, normal func(string) (string, error)) []string {
	if len(typed) > maxEntries {
		form.Fail(fault.Limit(field, "%s has %d entries. Shorten it to %d.", field, len(typed), maxEntries))
		return nil
	}
	keys := make([]string, len(typed))
	for i, entry := range typed {
		var err error
		keys[i], err = normal(entry)
		if err != nil {
			form.Fail(fault.Input(field, "%.300q in %s is not %s: %v.", entry, field, noun, err))
			return nil
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}
