package ceiling_test

import (
	"testing"

	authz "github.com/kith-server/kith/authorization"
	"github.com/kith-server/kith/internal/engine/ceiling"
	"github.com/kith-server/kith/internal/store"
)

var (
	lasting     = ceiling.Loan{}
	untilFriday = ceiling.Loan{Power: authz.Update, Until: friday}
	untilSunday = ceiling.Loan{Power: authz.Grant, Until: sunday}
)

func TestLoanCut(t *testing.T) {
	notHeld := wednesday - 1 // What the receiver does not hold has ended already.
	for _, c := range []struct {
		name             string
		loan             ceiling.Loan
		asked, had, want store.Instant
	}{
		{"a lasting loan gives for good", lasting, forGood, notHeld, forGood},
		{"a lasting loan keeps an end", lasting, sunday, notHeld, sunday},
		{"for good is cut", untilFriday, forGood, notHeld, friday},
		{"longer is cut", untilFriday, sunday, notHeld, friday},
		{"shorter stays", untilFriday, wednesday, notHeld, wednesday},
		{"what they had stays", untilFriday, forGood, sunday, sunday},
		{"what they had for good stays", untilFriday, forGood, forGood, forGood},
		{"an earlier end may be asked for", untilFriday, wednesday, sunday, wednesday},
	} {
		t.Run(c.name, func(t *testing.T) { wantEnd(t, c.loan.Cut(c.asked, c.had), c.want) })
	}
}

func TestLoanCovers(t *testing.T) {
	allowed.check(t, lasting.Covers(forGood))
	allowed.check(t, untilFriday.Covers(friday))
	lacks(authz.Update).check(t, untilFriday.Covers(friday+1))
	lacks(authz.Update).check(t, untilFriday.Covers(forGood))
}

func TestLoanSooner(t *testing.T) {
	for _, c := range []struct{ first, later ceiling.Loan }{{untilFriday, untilSunday}, {untilFriday, lasting}} {
		if c.first.Sooner(c.later) != c.first || c.later.Sooner(c.first) != c.first {
			t.Errorf("%v does not come before %v both ways round", c.first, c.later)
		}
	}
}

func TestFirstLoss(t *testing.T) {
	h := newHub(t)
	h.Grant(h.ana, h.root, h.moderator, sunday)
	v, ana := h.as(h.ana, h.root)
	for _, c := range []struct {
		of   authz.Actions
		want ceiling.Loan
	}{
		{authz.Of(authz.Grant, authz.Update), untilFriday},
		{authz.Of(authz.Grant), untilSunday},
		{authz.Of(authz.Read), lasting},
		{authz.Of(authz.Delete), lasting}, // She never held it.
	} {
		got, err := ceiling.FirstLoss(v, ana, c.of)
		if err != nil || got != c.want {
			t.Errorf("of %v: got %v and %v, want %v", c.of.Privileges(), got, err, c.want)
		}
	}
}
