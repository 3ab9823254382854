package system

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/99designs/gqlgen/graphql/introspection"

	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func repeated(n int, format string) string {
	var all strings.Builder
	for i := range n {
		all.WriteString(strings.ReplaceAll(format, "#", fmt.Sprint(i)))
	}
	return all.String()
}

func TestEachLimitJustInsideAndFarPastIt(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	ana := w.User("ana")
	hub := ana.Hub("harbour")
	nested := func(depth int) string {
		return kithtest.Query(`community(id: %q) %s { id } %s`, hub, strings.Repeat("{ parent ", depth-2), strings.Repeat("}", depth-2))
	}
	doubling := func(levels int, on, leaf string) string {
		fragments := fmt.Sprintf("fragment f%d on %s { %s }", levels, on, leaf)
		for i := range levels {
			fragments += fmt.Sprintf(" fragment f%d on %s { ...f%d ...f%[3]d }", i, on, i+1)
		}
		return fragments
	}
	pages := func(hubs, challenges int) string {
		return kithtest.Query(`hubs(first: %d) { nodes { id displayName authorization { myPrivileges } challenges(first: %d) { nodes { id displayName authorization { myPrivileges } } } } }`, hubs, challenges)
	}
	for name, c := range map[string]struct{ inside, past, farPast string }{
		"depth":         {nested(15), nested(16), nested(3000)},
		"page":          {`{ hubs(first: 500) { totalCount } }`, `{ hubs(first: 501) { totalCount } }`, `{ hubs(first: 2147483647) { totalCount } }`},
		"cost":          {pages(100, 490), pages(100, 500), pages(500, 500)},
		"fragments":     {"{ ...f0 } " + doubling(6, "Query", "__typename"), "{ ...f0 } " + doubling(14, "Query", "__typename"), "{ ...f0 } " + doubling(200, "Query", "__typename")},
		"tokens":        {"{" + repeated(4999, "a#: __typename ") + "}", "{" + repeated(5001, "a#: __typename ") + "}", "{" + repeated(40000, "a#: __typename ") + "}"},
		"repeats":       {"{" + repeated(100, "me { id } ") + "}", "{" + repeated(101, "me { id } ") + "}", "{" + repeated(3000, "me { id } ") + "}"},
		"body":          {"{ __typename }" + strings.Repeat(" ", 1<<20-100), "{ __typename }" + strings.Repeat(" ", 1<<20), "{ __typename }" + strings.Repeat(" ", 1<<20+200<<10)},
		"introspection": {introspection.Query, "{" + repeated(700, "a#: __schema { types { name } } ") + "}", `{ __schema { types { fields { type { fields { type { fields { type { fields { name } } } } } } } } } }`},
		"mutations": {
			"mutation {" + repeated(240, `a#: updateHub(input: {id: "`+hub+`"}) { id } `) + "}",
			"mutation {" + repeated(251, `a#: deleteHub(id: "`+hub+`") `) + "}",
			"mutation {" + repeated(1500, `a#: deleteHub(id: "`+hub+`") `) + "}",
		},
	} {
		if result := ana.Do(c.inside); result.Code() != "" || result.Status != http.StatusOK {
			t.Errorf("just inside the limit on %s: %.300s", name, result.Body)
		}
		for _, over := range []string{c.past, c.farPast} {
			if result := ana.Do(over); result.Code() != "LIMIT_EXCEEDED" {
				t.Errorf("past the limit on %s: %.300s", name, result.Body)
			}
		}
	}
	ana.Do(`query($n: Int) { hubs(first: $n) { nodes { challenges(first: $n) { nodes { id } } } } }`, kithtest.V{"n": 500}).Fails("LIMIT_EXCEEDED")
}

func TestAMalformedRequestGetsACodedError(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		ana := w.User("ana")
		for _, body := range []string{
			``, `null`, `[]`, `{}`, `{"query": 1}`, `{"query": "{"}`, `{"query": "{ nope }"}`, `{"query": "{ me { id } }"} {}`,
			`{"query": "{ ...a } fragment a on Query { ...a }"}`,
			`{"query": "query a { me { id } }", "operationName": "b"}`,
			`{"query": "query($id: ID!) { hub(id: $id) { id } }", "variables": {"id": {}}}`,
			`{"query": "query($id: ID!) { hub(id: $id) { id } }", "variables": {"id": "\u0000"}}`,
			`{"query": "query($n: Int) { hubs(first: $n) { totalCount } }", "variables": {"n": 1e40}}`,
			`{"query": "{ hubs(first: -1) { totalCount } }"}`,
			`{"query": "{ hubs(after: \"nonsense\") { totalCount } }"}`,
			`{"query": "{ hubs(search: \"\\u0000\") { totalCount } }"}`,
			`{"query": "{ hubs(search: \"` + "\xff" + `\") { totalCount } }"}`,
			`{"query": "mutation { createAccessToken(input: {name: \"x\", expiresAt: \"tomorrow\"}) { id } }"}`,
			`{"query": "{ me { id } }", "extensions": {"persistedQuery": {"version": 1, "sha256Hash": "wrong"}}}`,
		} {
			result := ana.Send(http.MethodPost, "/graphql", http.Header{"Content-Type": {"application/json"}}, strings.NewReader(body))
			if result.Code() != "BAD_USER_INPUT" {
				t.Errorf("%q: got %s", body, result.Body)
			}
		}
		ana.Send(http.MethodPost, "/graphql", http.Header{"Content-Type": {"text/plain"}}, strings.NewReader(`{"query": "{ me { id } }"}`)).Fails("BAD_USER_INPUT")
		ana.Send(http.MethodPut, "/graphql", nil, nil).Fails("BAD_USER_INPUT")
		ana.Send(http.MethodGet, "/graphql?query=mutation{deleteUser(id:%22"+ana.ID+"%22)}", nil, nil).Fails("BAD_USER_INPUT")
		ana.Send(http.MethodGet, "/graphql?query={me{id}}", nil, nil).OK().Is("me.id", ana.ID)
	})
}

func TestOnlyListedOriginsMayCallFromAPage(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t), func(o *kithtest.Options) { o.Server.CORSOrigins = []string{"https://app.example"} })
	for origin, want := range map[string]string{"https://app.example": "https://app.example", "https://other.example": ""} {
		header := http.Header{"Origin": {origin}, "Access-Control-Request-Method": {"POST"}, "Access-Control-Request-Headers": {"authorization"}}
		if got := w.Anonymous().Send(http.MethodOptions, "/graphql", header, nil).Header.Get("Access-Control-Allow-Origin"); got != want {
			t.Errorf("%s is answered with %q", origin, got)
		}
	}
}

func TestADeferredFragmentArrivesWithTheRest(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana := w.User("hana")
		hana.Community(hana.Hub("harbour"), "id ... @defer { myMembershipStatus }").OK().Is("community.myMembershipStatus", "MEMBER")
	})
}

func TestAnAnswerIsGivenUpOnceItIsTooLarge(t *testing.T) {
	t.Parallel()
	w := kithtest.New(t, kithtest.SQLiteFile(t))
	hana := w.User("hana")
	hub := hana.Hub("harbour")
	steps.PublishRules(hana, hub, strings.Repeat("x", 100_000))
	texts := func(n int) string {
		return kithtest.Query(`community(id: %q) { rules { %s } }`, hub, repeated(n, "a#: text "))
	}
	w.Anonymous().Do(texts(300)).OK()

	// Each of a thousand results leads back to the one invitation, and so to the hub.
	invitees := strings.Repeat(`"ana@oak.example" `, 1000)
	invite := func(selection string) string {
		return fmt.Sprintf(`it: inviteToCommunity(input: {communityID: %q, invitees: [%s]}) { invitation { community { %s } } }`, hub, invitees, selection)
	}
	hana.Do(kithtest.Mutation("%s", invite("id displayName roles { id name }"))).OK()

	longAlias := strings.Repeat("a", 500_000)
	for name, c := range map[string]struct {
		by    *kithtest.Actor
		query string
	}{
		"texts":            {w.Anonymous(), texts(340)},
		"far more texts":   {w.Anonymous(), texts(4900)},
		"an unpaged list":  {hana, kithtest.Mutation(`%s deleteHub(id: %q)`, invite(repeated(4000, "a#: __typename ")), hub)},
		"an alias":         {w.Anonymous(), kithtest.Query(`hubs(first: 500) { nodes { %s: __typename } }`, longAlias)},
		"paths of refusal": {w.Anonymous(), kithtest.Query(`%s: community(id: %q) { %s }`, longAlias, hub, repeated(2000, "a#: roles { id } "))},
	} {
		if result := c.by.Do(c.query); result.Code() != "LIMIT_EXCEEDED" || len(result.Body) > 1000 {
			t.Errorf("%s: got %d bytes: %.300s", name, len(result.Body), result.Body)
		}
	}
	kithtest.Same(t, steps.Members(hana, hub), hana.ID) // The mutation after the one that was given up did not run.
}

func TestASearchHasALength(t *testing.T) {
	kithtest.Run(t, func(_ *testing.T, w *kithtest.World) {
		hub := w.Admin().Hub("harbour")
		for _, list := range []string{
			`hubs(search: $s) { totalCount }`, `users(search: $s) { totalCount }`, `groups(search: $s) { totalCount }`,
			`hub(id: "` + hub + `") { community { members(search: $s) { totalCount } } }`,
			`hub(id: "` + hub + `") { community { admission { emails(search: $s) { totalCount } } } }`,
		} {
			search := func(n int) kithtest.Result { // No character grows more when it is folded.
				return w.Admin().Do("query($s: String) { "+list+" }", kithtest.V{"s": strings.Repeat("\uFDFA", n)})
			}
			search(500).OK()
			search(501).Fails("LIMIT_EXCEEDED")
			search(60_000).Fails("LIMIT_EXCEEDED")
		}
	})
}

func TestNullIsRefusedWhereAValueIsRequired(t *testing.T) {
	t.Parallel()
	ana := kithtest.New(t, kithtest.SQLiteFile(t)).User("ana")
	hub, null := ana.Hub("harbour"), kithtest.V{"v": nil}
	for _, operation := range []string{
		`mutation($v: ID = "nobody") { deleteUser(id: $v) }`,
		`mutation($v: ID = "nobody") { ...f } fragment f on Mutation { updateUser(input: {id: $v, displayName: "x"}) { id } }`,
		`mutation($v: QuestionInput = {text: "Why?"}) { setApplicationForm(communityID: "` + hub + `", questions: [$v]) { id } }`,
		`query($v: Boolean = true) { me { id @skip(if: $v) } }`,
		`query($v: Boolean = true) { ... @include(if: $v) { me { id } } }`,
	} {
		if result := ana.Do(operation, null); result.Code() != "BAD_USER_INPUT" || !strings.Contains(result.Message(), "$v is null") {
			t.Errorf("%s: got %s", operation, result.Body)
		}
	}
	ana.Do(`query($v: Int = 0, $id: ID = "harbour") { hubs(first: $v) { nodes { id } } hub(id: $id) { id } }`, null).OK().
		Is("hubs.nodes.#.id", []string{hub}).Is("hub.id", hub)
}

func TestAMistakeInAVariableSaysWhereItIs(t *testing.T) {
	t.Parallel()
	ana := kithtest.New(t, kithtest.SQLiteFile(t)).User("ana")
	result := steps.SetAdmission(ana, ana.Hub("harbour"), kithtest.V{"roleRules": []kithtest.V{{"method": "INVITE", "roleID": "any"}}})
	kithtest.FailsSaying(t, result, "BAD_USER_INPUT", "variable.input.roleRules[0].priority: must be defined", `"field":"priority"`)
}
