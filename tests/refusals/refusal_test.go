package refusals

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/kith-server/kith/graph"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

// An area accounts for its part of the schema: every field is either public, or
// has a refusal that is run. A new field fails the test until it is one or the other.
type area struct {
	name string
	// public lists "Type.field" for whoever has the object in hand. "Type.*" is
	// for a type that only guarded fields lead to, and never covers a mutation.
	public []string
	// refusals builds what the area needs inside the fortress, and returns an
	// attempt on each field that is not public.
	refusals func(f *fortress) map[string]attempt
}

// An attempt is an operation that must be refused, and change nothing.
type attempt struct {
	// by defaults to both the stranger and the owner of another hub.
	by    *kithtest.Actor
	query string
	// file, if set, is uploaded as $file.
	file string
	// code is the error wanted. With none, the data at empty must be null, 0 or [].
	code, empty string
}

// areas together account for the whole schema. Each is in a file <area>_test.go.
var areas = []area{
	askingArea,
	admissionArea,
	botsArea,
	companiesArea,
	coreArea,
	endingsArea,
	hostArea,
	passesArea,
	providerArea,
	rolesArea,
	sharingArea,
	signInArea,
	streamsArea,
}

// A fortress is a private hub with something of everything in it, and two outsiders.
type fortress struct {
	*kithtest.World
	fixture.Peers
	owner, member, applicant, invitee, stranger, rival *kithtest.Actor

	hub, challenge, opportunity, organization string
	rules, role, application, invitation      string
	rivalHub                                  string
}

// secret is in the name of everything that outsiders must not learn of.
const secret = "hush"

func newFortress(t *testing.T) *fortress { return newFortressIn(t, kithtest.SQLiteFile(t)) }

func newFortressIn(t *testing.T, database string) *fortress {
	w, peers := fixture.WorldWithPeers(t, database)
	f := &fortress{
		World: w, Peers: peers, owner: w.User("owner@" + secret + ".example"), member: w.User("member@" + secret + ".example"),
		applicant: w.User("applicant"), invitee: w.User("invitee"), stranger: w.User("stranger"), rival: w.User("rival"),
	}
	f.hub, f.organization, f.rivalHub = f.owner.Hub("fortress"), f.owner.Organization("keepers"), f.rival.Hub("rival")
	f.challenge = f.owner.Challenge(f.hub, secret+"-challenge", false)
	f.opportunity = f.owner.Opportunity(f.challenge, secret+"-opportunity", false)
	f.rules, f.role = steps.PublishRules(f.owner, f.challenge, secret+" rules"), f.owner.Role(f.hub, "Admin")
	f.owner.Bring(f.hub, f.member, "Member")
	f.owner.Bring(f.challenge, f.member, "Member")
	f.application = f.applicant.Apply(f.hub).Str("it.id")
	f.invitation = f.owner.Invite(f.hub, f.invitee.Email).Str("it.0.invitation.id")
	return f
}

func TestEveryFieldIsPublicOrHasARefusal(t *testing.T) {
	t.Parallel()
	unused := map[string]bool{}
	for _, a := range areas {
		attempts := a.refusals(newFortress(t))
		for _, name := range slices.Concat(a.public, slices.Collect(maps.Keys(attempts))) {
			unused[name] = true
		}
	}
	listed := maps.Clone(unused)
	for _, definition := range graph.Schema().Types {
		if definition.Kind != ast.Object || definition.BuiltIn || isPaging(definition.Name) {
			continue
		}
		for _, field := range definition.Fields {
			name, every := definition.Name+"."+field.Name, definition.Name+".*"
			switch {
			case listed[name]:
				delete(unused, name)
			case listed[every] && !slices.Contains([]string{"Query", "Mutation", "Subscription"}, definition.Name):
				delete(unused, every)
			case !strings.HasPrefix(field.Name, "__"):
				t.Errorf("%s is neither public nor covered by a refusal", name)
			}
		}
	}
	for name := range unused {
		t.Errorf("%s is listed, but not in the schema", name)
	}
	for _, a := range areas {
		for _, name := range a.public {
			if strings.HasPrefix(name, "Mutation.") {
				t.Errorf("%s is listed as public, but every mutation needs a refusal", name)
			}
		}
	}
}

func isPaging(name string) bool {
	return name == "PageInfo" || strings.HasSuffix(name, "Connection") || strings.HasSuffix(name, "Edge")
}

func TestOutsidersLearnNothingAndChangeNothing(t *testing.T) {
	t.Parallel()
	for _, a := range areas {
		t.Run(a.name, func(t *testing.T) {
			t.Parallel()
			kithtest.Each(t, func(t *testing.T, database string) {
				f := newFortressIn(t, database)
				w := f.World
				attempts := a.refusals(f)
				before := kithtest.Head(t, w)
				for name, attempt := range attempts {
					attempt.run(t, f, name)
				}
				if after := kithtest.Head(t, w); after != before {
					t.Errorf("the refused attempts wrote %d events", after.Seq-before.Seq)
				}
			})
		})
	}
}

func (a attempt) run(t *testing.T, f *fortress, name string) {
	t.Helper()
	document, mistakes := gqlparser.LoadQueryWithRules(graph.Schema(), a.query, nil)
	if mistakes != nil || !selects(document.Operations[0].SelectionSet, name) {
		t.Errorf("the attempt on %s is not a valid use of it: %v", name, mistakes)
		return
	}
	callers := []*kithtest.Actor{f.stranger, f.rival}
	if a.by != nil {
		callers = []*kithtest.Actor{a.by}
	}
	for _, caller := range callers {
		result := a.send(caller, document.Operations[0].Operation)
		value := result.Get(a.empty)
		isEmpty := value.Exists() && slices.Contains([]string{"null", "0", "[]", "false"}, value.Raw)
		if result.Code() != a.code || a.code == "" && !isEmpty || strings.Contains(result.Body, secret) {
			t.Errorf("%s: %s wanted %q, or nothing at %q, and got %s", name, caller.Email, a.code, a.empty, result.Body)
		}
	}
}

// subscribe returns the first answer to a subscription.
func subscribe(caller *kithtest.Actor, query string) kithtest.Result {
	stream := caller.Subscribe(query)
	defer stream.Close()
	return stream.Next()
}

func (a attempt) send(caller *kithtest.Actor, operation ast.Operation) kithtest.Result {
	switch {
	case operation == ast.Subscription:
		return subscribe(caller, a.query)
	case a.file != "":
		return caller.Upload(a.query, kithtest.V{}, "variables.file", a.file)
	}
	return caller.Do(a.query)
}

func selects(selections ast.SelectionSet, name string) bool {
	return slices.ContainsFunc(selections, func(selection ast.Selection) bool {
		switch s := selection.(type) {
		case *ast.Field:
			return s.ObjectDefinition.Name+"."+s.Name == name || selects(s.SelectionSet, name)
		case *ast.InlineFragment:
			return selects(s.SelectionSet, name)
		}
		return false
	})
}
