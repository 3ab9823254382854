package condition

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/base/fault"
)

func opened(ctx context.Context, limits Limits) *Budget {
	b := &Budget{}
	b.Open(ctx, limits)
	return b
}

func aboutNobody(t *testing.T) *Session {
	return opened(t.Context(), RequestLimits).Session("tree", Input{})
}

// looped repeats a test 400 times.
func looped(test string) string {
	twenty := "[" + strings.Repeat("0,", 19) + "0]"
	return twenty + ".all(a, " + twenty + ".all(b, " + test + "))"
}

func TestWorkThatCELDoesNotCountIsPaidFor(t *testing.T) {
	long := make([]any, 2000)
	in := Input{Variables: map[string]any{"long": long, "nested": []any{long}, "text": strings.Repeat("a", 16_000)}}
	for test, affordable := range map[string]bool{
		`a + b >= 0`:                                     true,
		`now.getHours("Europe/Paris") >= 0`:              false,
		`!"".matches("(a|b){300}")`:                      false,
		`variables.nested == variables.nested`:           false,
		`!(1 in variables.long)`:                         false,
		`size(variables.text) > 0`:                       false,
		"[" + strings.Repeat("1,", 1500) + "1].size()>0": false,
		strings.Repeat("true&&", 500) + "true":           false,
	} {
		b := opened(t.Context(), Limits{Pool: 100_000, Total: 100_000})
		holds, _ := b.Session("tree", in).Eval(mustCompile(t, looped(test)))
		if refused := fault.Is(b.Check(nil), fault.LimitExceeded); holds != affordable || refused == affordable {
			t.Errorf("%.50s: holds is %t, and refused is %t", test, holds, refused)
		}
	}
}

func TestAConditionRunsOnceForOneInput(t *testing.T) {
	b := opened(t.Context(), WriteLimits)
	personal, impersonal := mustCompile(t, looped(`user.id == "ana"`)), mustCompile(t, looped(`a == b`))
	for i := range 1000 {
		same, _ := b.Session("tree", Input{User: User{ID: "ana"}}).Eval(personal)
		other := b.Session("tree", Input{User: User{ID: fmt.Sprint(i)}})
		shared, _ := other.Eval(impersonal)
		if mistaken, _ := other.Eval(mustCompile(t, `user.id == "ana"`)); !same || !shared || mistaken {
			t.Fatalf("round %d gave %t, %t and %t: %v", i, same, shared, mistaken, b.Check(nil))
		}
	}
}

func TestCheapConditionsOutlastAnotherTreesCostlyOnes(t *testing.T) {
	// This is a request about 100,000 members, at a tenth of the size.
	b := opened(t.Context(), Limits{Pool: RequestLimits.Pool / 10, Total: RequestLimits.Total / 10})
	costly := mustCompile(t, looped(`user.id != ""`))
	refusal := b.Apart(func() {
		for i := range 1000 {
			_, _ = b.Session("costly", Input{User: User{ID: fmt.Sprint(i)}}).Eval(costly)
		}
	})
	if !fault.Is(refusal, fault.LimitExceeded) {
		t.Fatalf("got %v", refusal)
	}
	cheap := []*Program{
		mustCompile(t, `variables.level > 2`), mustCompile(t, `"Member" in user.roles`),
		mustCompile(t, `user.email.endsWith("@oak.example")`), mustCompile(t, `now.getHours("Europe/Paris") >= 0`),
	}
	for i := range 10_000 {
		user := User{ID: fmt.Sprint(i), Email: "ana@oak.example", Roles: []string{"Member"}}
		session := b.Session("cheap", Input{User: user, Variables: map[string]any{"level": 3.0}})
		for _, program := range cheap {
			if holds, err := session.Eval(program); !holds {
				t.Fatalf("member %d: %s: %v", i, program.Source(), err)
			}
		}
	}
}

func TestNothingRunsOnceTheCallerHasGone(t *testing.T) {
	ctx, leave := context.WithCancel(t.Context())
	b := opened(ctx, RequestLimits)
	leave()
	if holds, _ := b.Session("tree", Input{}).Eval(mustCompile(t, "true")); holds || !errors.Is(b.Check(nil), context.Canceled) {
		t.Errorf("got %t, and %v", holds, b.Check(nil))
	}
}

func TestAProgramInUseIsNotCompiledAgain(t *testing.T) {
	source := func(i int) string { return fmt.Sprintf("user.id == '%0100d'", i) }
	held := make([]*Program, 2500)
	for i := range held {
		held[i] = mustCompile(t, source(i))
	}
	runtime.GC()
	for i := range held {
		if mustCompile(t, source(i)) != held[i] {
			t.Fatalf("condition %d was compiled again", i)
		}
	}
}

// BenchmarkSpendingAWritesBudget shows how long a write can keep others waiting for its conditions.
func BenchmarkSpendingAWritesBudget(b *testing.B) {
	for name, source := range map[string]string{
		"short": `user.id != "" && user.email == ""`, "loops": looped(`user.id != ""`), "errors": looped(`variables.none == 1 || true`),
		"zones": looped(`now.getHours("Europe/Paris") >= size(user.id) - 9`), "patterns": looped(`!user.id.matches("(a|b){300}")`),
	} {
		program, err := Compile(source)
		if err != nil {
			b.Fatal(err)
		}
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				budget := opened(b.Context(), WriteLimits)
				for i := 0; budget.Check(nil) == nil; i++ {
					_, _ = budget.Session("tree", Input{User: User{ID: fmt.Sprint(i)}}).Eval(program)
				}
			}
		})
	}
}
