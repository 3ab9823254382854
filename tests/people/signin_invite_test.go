package people

import (
	"net/url"
	"strings"
	"testing"

	"github.com/tidwall/gjson"

	secrets "github.com/kith-server/kith/internal/base/secret"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
)

func TestSignInOnTheWayToAnInviteStoresNoCode(t *testing.T) {
	const preview = `query($c: String!) { inviteLink(code: $c) { community { id } } }`
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		hana, ana := w.User("hana"), w.User("ana")
		hub := hana.Hub("harbour")
		code := steps.NewLink(hana, hub)
		stored := func() bool {
			like := "%" + code + "%"
			return kithtest.CountRows(t, w, "sign_in_links", "UPPER(return_to) LIKE ?", like)+kithtest.CountRows(t, w, "river_job", "UPPER(CAST(args AS TEXT)) LIKE ?", like) > 0
		}
		// The link is asked for on one device, and opened on another.
		arrive := func(path string) (*kithtest.Browser, string) {
			w.Browser().RequestLink(ana.Email, path).OK()
			mailed, phone := w.MailedCode(smtp, ana.Email), w.Browser()
			before := stored()
			landed := gjson.Get(phone.Confirm(mailed).Fails("").Body, "returnTo").Str
			if before || stored() {
				t.Errorf("the code in %s is stored as it is", path)
			}
			return phone, landed
		}

		var phone *kithtest.Browser
		var pass kithtest.V
		for _, around := range [][3]string{
			{"/invite/", code, ""}, {"/invite/", strings.ToLower(code), "?from=poster"}, {"/sign-in?return=" + url.QueryEscape("/invite/"), code, ""},
		} {
			var landed string
			phone, landed = arrive(strings.Join(around[:], ""))
			rest, starts := strings.CutPrefix(landed, around[0])
			rest, ends := strings.CutSuffix(rest, around[2])
			pass = kithtest.V{"c": rest}
			if !starts || !ends {
				t.Fatalf("%v led to %s", around, landed)
			}
			phone.Do(preview, pass).OK().Is("inviteLink.community.id", hub)
		}

		// What the database holds lets nobody else in.
		hana.Do(preview, pass).OK().Is("inviteLink", nil)
		w.Anonymous().Do(preview, pass).OK().Is("inviteLink", nil)
		_, landed := arrive("/invite/" + secrets.Hash(code))
		phone.Do(preview, kithtest.V{"c": strings.TrimPrefix(landed, "/invite/")}).OK().Is("inviteLink", nil)
		phone.RequestLink(ana.Email, `/invite/\`+secrets.Hash(code)+`\`).Fails("BAD_USER_INPUT")

		steps.EditAccount(ana, ana.ID, kithtest.V{"email": "ana@elm.example"}).OK()
		phone.Do(`mutation($c: String!) { redeemInviteLink(code: $c) { membership { route } } }`, pass).OK().Is("redeemInviteLink.membership.route", "INVITE")
		w.Advance(kithtest.OneDay)
		phone.Do(preview, pass).OK().Is("inviteLink", nil)
	})
}
