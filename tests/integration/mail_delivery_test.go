package integration

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/kith-server/kith/internal/api/metrics"
	"github.com/kith-server/kith/internal/dev/fixture"
	"github.com/kith-server/kith/internal/dev/kithtest"
	"github.com/kith-server/kith/internal/dev/mailtest"
	"github.com/kith-server/kith/internal/dev/steps"
	"github.com/kith-server/kith/internal/dev/suite"
)

func metricsShow(w *kithtest.World, lines ...string) {
	w.T.Helper()
	registry, page := prometheus.NewRegistry(), httptest.NewRecorder()
	registry.MustRegister(metrics.New(w.App))
	promhttp.HandlerFor(registry, promhttp.HandlerOpts{}).ServeHTTP(page, httptest.NewRequestWithContext(w.T.Context(), http.MethodGet, "/", nil))
	for _, line := range lines {
		if !strings.Contains(page.Body.String(), line+"\n") {
			w.T.Errorf("the metrics lack %s:\n%s", line, page.Body)
		}
	}
}

func TestMailWaitsOutASpentQuotaAndShowsInTheMetrics(t *testing.T) {
	fixture.RunWithMailLogin(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		smtp.Refuse("gone@oak.example", 550)
		smtp.Answer(func(step mailtest.Step) string {
			if step.Command == "DATA" {
				return "550 5.4.5 Daily user sending limit exceeded"
			}
			return ""
		})
		hana := w.User("hana")
		hana.Invite(steps.NewGroup(hana, "Lab"), "mia@oak.example", "gone@oak.example").OK()
		w.AwaitRows("river_job", "queue = 'mail' AND errors IS NOT NULL", 2)
		metricsShow(w, `kith_mail_queue{state="deferred"} 1`, `kith_mail_attempts_total{result="refused"} 1`)
		smtp.Answer(nil)
		kithtest.Same(t, fixture.Recipients(w, smtp), "mia@oak.example")
		metricsShow(w, `kith_mail_queue{state="deferred"} 0`, `kith_mail_attempts_total{result="sent"} 1`)
	})
}

func TestMailIsSentInThePublicHostsName(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		var name atomic.Value
		smtp.Answer(func(step mailtest.Step) string {
			if step.Command == "EHLO" {
				name.Store(step.Argument)
			}
			return ""
		})
		w.Browser().SignIn(smtp, "ana@oak.example")
		if name.Load() != "members.example" {
			t.Errorf("Kith greeted as %v", name.Load())
		}
	}, func(o *kithtest.Options) { o.App.PublicURL = "https://members.example:8443" })
}

func TestALinkThatIsMailedAgainKeepsItsMessageIDAndItsEarlierCode(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		// The relay passes the first copy on, though it reports a failure.
		copies := make(chan mailtest.Message, 1)
		var failed atomic.Bool
		smtp.Answer(func(step mailtest.Step) string {
			if step.Command != "DATA" || failed.Swap(true) {
				return ""
			}
			copies <- step.Message
			return "451 4.4.2 Timeout"
		})
		w.Browser().RequestLink("ana@oak.example", "").OK()
		second, first := smtp.Wait("ana@oak.example"), <-copies
		if a, b := first.Header.Get("Message-ID"), second.Header.Get("Message-ID"); a != b {
			t.Errorf("the copies are %s and %s", a, b)
		}
		code := func(m mailtest.Message) string {
			_, after, _ := strings.Cut(m.Text, "#")
			return strings.TrimSpace(after)
		}
		for _, m := range []mailtest.Message{first, second} {
			w.Browser().Do(steps.SignInPreview, kithtest.V{"c": code(m)}).Is("signInLink.email", "ana@oak.example")
			if strings.Contains(fixture.ExportOf(t, w.App.Store), code(m)) {
				t.Error("the code is stored as it is")
			}
		}
		w.Browser().Confirm(code(first)).Fails("")
		w.Browser().Confirm(code(second)).Fails("LINK_UNUSABLE")
	})
}

func TestAMailThatIsSlowToBeAcceptedStaysWithItsProcess(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		arrived, held := make(chan struct{}, 1), make(chan struct{})
		defer close(held)
		smtp.Answer(func(step mailtest.Step) string {
			if step.Command == "DATA" {
				arrived <- struct{}{}
				<-held
			}
			return ""
		})
		w.Browser().RequestLink("ana@oak.example", "").OK()
		<-arrived
		// The mark lies ahead, so that River does not take the job away meanwhile.
		const marked = "state = 'running' AND attempted_at > '2999-01-01'"
		kithtest.Succeed(t, kithtest.Tamper(w, "UPDATE river_job SET attempted_at = '2999-06-01 00:00:00' WHERE state = 'running'"))
		w.AwaitRows("river_job", marked, 1)
		w.Advance(35 * time.Second)
		w.RunChores()
		if kithtest.CountRows(t, w, "river_job", marked) > 0 {
			t.Error("the attempt was not renewed")
		}
	})
}

func TestSignInMailGoesFirstOverNoMoreConnectionsThanAllowed(t *testing.T) {
	fixture.RunWithMail(t, func(t *testing.T, w *kithtest.World, smtp *mailtest.Server) {
		var open atomic.Int32
		held := make(chan struct{})
		release := sync.OnceFunc(func() { close(held) })
		defer release()
		smtp.Answer(func(step mailtest.Step) string {
			if step.Command == "DATA" {
				if open.Add(1) > 1 {
					t.Error("two messages are being sent at once")
				}
				<-held
				open.Add(-1)
			}
			return ""
		})
		var invitees []string
		for i := range 12 {
			invitees = append(invitees, fmt.Sprintf("guest%d@oak.example", i))
		}
		hana := w.User("hana")
		hana.Invite(steps.NewGroup(hana, "Lab"), invitees...).OK()
		w.Browser().RequestLink(hana.Email, "").OK()
		release()
		// One invitation may have been on its way already.
		if all := fixture.Recipients(w, smtp); len(all) != 13 || all[0] != hana.Email && all[1] != hana.Email {
			t.Errorf("the mail went to %v", all)
		}
	}, func(o *kithtest.Options) { o.App.SMTPConnections = 1 })
}

func TestQueuedMailOutlastsAServerWithNoMailServer(t *testing.T) {
	t.Parallel()
	kithtest.Each(t, func(t *testing.T, database string) {
		smtp := mailtest.New(t, mailtest.Options{})
		withMail := func(o *kithtest.Options) { o.App.SMTP = smtp.URL() }
		fixture.QueueMail(t, kithtest.New(t, database, withMail), "ana@oak.example")
		without := kithtest.New(t, database, kithtest.WithJobs)
		kithtest.Succeed(t, kithtest.Tamper(without, `INSERT INTO river_job (kind, queue, max_attempts, args) VALUES ('feed.fan_out', 'default', 1, '{"event": -1}')`))
		without.AwaitRows("river_job", "queue = 'default' AND state = 'completed'", 1)
		without.Stop()
		kithtest.Same(t, fixture.Recipients(kithtest.New(t, database, kithtest.WithJobs, withMail), smtp), "ana@oak.example")
	})
}

func TestXOAUTH2IsSetByFlags(t *testing.T) {
	t.Parallel()
	issuer := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/json")
		id, secret, _ := r.BasicAuth()
		_, _ = fmt.Fprintf(w, `{"expires_in": 3599, "access_token": %q}`, id+"."+secret+"."+r.FormValue("scope"))
	}))
	defer issuer.Close()
	smtp := mailtest.New(t, mailtest.Options{Username: "kith", ValidToken: func(token string) bool { return token == "app.hunter2.mail" }})
	server := suite.StartKith(t, "serve", "--database", kithtest.SQLiteFile(t), "--smtp", "smtp://kith@"+smtp.Addr, "--smtp-connections", "3",
		"--smtp-oauth-token-url", issuer.URL, "--smtp-oauth-client-id", "app", "--smtp-oauth-client-secret", "hunter2", "--smtp-oauth-scope", "mail")
	server.Browser().RequestLink("ana@oak.example", "").OK()
	smtp.Wait("ana@oak.example")
}
