package signin

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/cases"

	"github.com/kith-server/kith/internal/address"
	"github.com/kith-server/kith/internal/fault"
	"github.com/kith-server/kith/internal/identity"
	"github.com/kith-server/kith/internal/store"
)

// provable returns the normal form of an address, unless proof of its mailbox
// would pass for proof of another. Case folding makes weiß@ the same as weiss@,
// and ſam@ as sam@, but a mail server may give them to different people.
func provable(typed string) (store.Key, error) {
	key, err := identity.ParseAddress("email", typed)
	if err != nil {
		return "", err
	}
	local, _ := address.Split(strings.TrimSpace(typed))
	if strings.ContainsFunc(local, foldsToASCII) {
		return "", fault.Input("email", "Kith reads that address as %s, which may be another mailbox. Give that spelling, or another address.", key)
	}
	return key, nil
}

func foldsToASCII(r rune) bool {
	beyond := func(r rune) bool { return r >= utf8.RuneSelf }
	return beyond(r) && !strings.ContainsFunc(cases.Fold().String(string(r)), beyond)
}
