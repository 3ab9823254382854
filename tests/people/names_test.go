package people

import (
	"strings"
	"testing"

	"github.com/kith-server/kith/internal/area/signin"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestTextThatShowsNothingIsRefusedWhereSomeIsNeeded(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		question := hana.Do(kithtest.Mutation(`it: setApplicationForm(communityID: %q, questions: [{text: "Why?", required: true}]) { id }`, hub)).Str("it.0.id")
		for _, blank := range []string{"\u200b", "\u3164 \u2800", "\u2060\ufe0f"} {
			for what, result := range map[string]kithtest.Result{
				"user":     rename(hana, blank),
				"new user": w.Admin().Mutate("createUser", "CreateUserInput", kithtest.V{"email": "cy@oak.example", "displayName": blank}, "{ id }"),
				"bot":      steps.CreateBot(hana, "scribe", kithtest.V{"displayName": blank}),
				"hub":      hana.Mutate("updateHub", "UpdateHubInput", kithtest.V{"id": hub, "displayName": blank}, "{ id }"),
				"group":    hana.Mutate("createGroup", "CreateGroupInput", kithtest.V{"name": blank, "type": "Team"}, "{ id }"),
				"resource": hana.Mutate("createResource", "CreateResourceInput", kithtest.V{"type": "file", "displayName": blank}, "{ id }"),
				"role":     steps.CreateRole(hana, hub, blank, 15, ""),
				"policy":   steps.CreatePolicy(hana, hub, kithtest.V{"name": blank, "userIDs": []string{ana.ID}}, kithtest.Allow("report.read")),
				"token":    hana.Do(`mutation($name: String!) { createAccessToken(input: {name: $name}) { secret } }`, kithtest.V{"name": blank}),
				"template": hana.Mutate("saveInviteLinkTemplate", "InviteLinkTemplateInput", kithtest.V{"communityID": hub, "name": blank}, "{ id }"),
				"post":     steps.Say(hana, hub, blank),
				"rules":    hana.Do(`mutation($id: ID!, $text: String!) { publishCommunityRules(communityID: $id, text: $text) { id } }`, kithtest.V{"id": hub, "text": blank}),
				"answer": ana.Mutate("createApplication", "CreateApplicationInput",
					kithtest.V{"communityID": hub, "answers": []kithtest.V{{"questionID": question, "text": blank}}}, "{ id }"),
			} {
				if result.Code() != "BAD_USER_INPUT" || strings.Contains(result.Body, "The request is not valid") {
					t.Errorf("a %s of %+q got %s", what, blank, result.Body)
				}
			}
		}
		rename(hana, "👩\u200d🔬").OK()
	})
}

func TestANameIDSpellsEveryLatinLetterOfItsName(t *testing.T) {
	kithtest.Run(t, func(t *testing.T, w *kithtest.World) {
		for email, names := range map[string][2]string{
			"sl@oak.example": {"Søren Łukasz", "soren-lukasz"}, "td@oak.example": {"Þóra Đurić", "thora-duric"}, "yıldız@oak.example": {"", "yildiz"},
		} {
			w.Admin().Mutate("createUser", "CreateUserInput", kithtest.V{"email": email, "displayName": names[0]}, "{ nameID }").Is("it.nameID", names[1])
		}
	})
}

func TestABlankNameFromAProviderKeepsNobodyOut(t *testing.T) {
	withProvider(t, signin.ProviderConfig{}, func(t *testing.T, _ *kithtest.World, p *standIn) {
		claims := kithtest.With(vouchedFor("ana", "ana@oak.example"), kithtest.V{"name": "\u200b\u3164"})
		p.bearer(claims).Do(`{ me { displayName } }`).Is("me.displayName", "ana")
	})
}
