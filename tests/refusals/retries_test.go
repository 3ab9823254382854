package refusals

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/dev/kithtest"
)

// Every mutation is made by someone who may, and then sent again as after a kill: its
// writes have their receipts, and the answer has none.
func TestEveryMutationCanBeSentAgain(t *testing.T) {
	eachArea(t, func(t *testing.T, a area) {
		f := newFortress(t)
		attempts, made := a.refusals(f), 0
		for _, name := range inTurn(attempts) {
			if !strings.HasPrefix(name, "Mutation.") || name == "Mutation.revokeAccessToken" { // That would end the caller's own.
				continue
			}
			for _, caller := range []*kithtest.Actor{f.owner, f.Admin(), f.member, f.invitee, f.stranger} {
				first := attempts[name].sendAs(caller.Keyed(name))
				if first.Code() != "" {
					continue
				}
				made++
				head := kithtest.Head(t, f.World)
				for _, kept := range []string{"with", "without"} {
					if again := attempts[name].sendAs(caller.Keyed(name)); again.Body != first.Body || kithtest.Head(t, f.World) != head {
						t.Errorf("%s gave %s, and %s its answer kept %s", name, first.Body, kept, again.Body)
					}
					kithtest.Succeed(t, kithtest.Tamper(f.World, "DELETE FROM receipts WHERE step = '-'"))
				}
				break
			}
		}
		mutations := 0
		for name := range attempts {
			if strings.HasPrefix(name, "Mutation.") {
				mutations++
			}
		}
		if made < mutations*2/3 {
			t.Errorf("only %d of %d mutations were made", made, mutations)
		}
	})
}
