package datetext

import (
	"testing"
	"time"
)

func TestUsualSpellingsAreRead(t *testing.T) {
	for want, spellings := range map[string][]string{
		"2019-05-24T00:00:00Z": {"2019-05-24", "2019/5/24", "24/05/2019", "5/24/2019", "24.05.2019", "24 May 2019", "May 24th, 2019", "24-May-19", "Fri, 24 May 2019", "2019年5月24日"},
		"2019-05-24T15:30:00Z": {"2019-05-24T15:30:00Z", "2019-05-24 17:30:00+02:00", "2019-05-24 15:30", "5/24/2019 3:30 PM", "1558711800", "1558711800000"},
		"2019-04-03T00:00:00Z": {"03.04.2019"},
		"2019-04-04T00:00:00Z": {"04/04/2019"},
	} {
		for _, text := range spellings {
			if got, err := Parse(text, ""); err != nil || got.UTC().Format(time.RFC3339) != want {
				t.Errorf("%q is read as %v (%v), not as %s", text, got, err, want)
			}
		}
	}
}

func TestADateThatCouldBeEitherNeedsAnOrder(t *testing.T) {
	for order, month := range map[Order]time.Month{DayFirst: time.April, MonthFirst: time.March} {
		if got, err := Parse("03/04/2019", order); err != nil || got.Month() != month {
			t.Errorf("%s gives %v (%v)", order, got, err)
		}
	}
	for _, text := range []string{"03/04/2019", "3-4-19", "31/02/2019", "2019-13-01", "2019", "soon", "2019-05-24 25:00"} {
		if got, err := Parse(text, ""); err == nil {
			t.Errorf("%q is read as %v", text, got)
		}
	}
}
