package billing

import (
	"bufio"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	stripe "github.com/stripe/stripe-go/v85"

	"github.com/kith-server/kith/internal/dev/pgtest"
	"github.com/kith-server/kith/internal/store"
)

// startMock runs Stripe's own mock, which checks each request against the API's specification.
func startMock(t *testing.T) (url string) {
	binary, err := exec.LookPath("stripe-mock")
	if err != nil {
		pgtest.SkipOrFail(t, "stripe-mock is not on PATH: .ci/run says how to install it")
	}
	command := exec.CommandContext(t.Context(), binary, "-http-addr", "127.0.0.1:0", "-https-addr", "127.0.0.1:0")
	stdout, err := command.StdoutPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = command.Wait() })
	for lines := bufio.NewScanner(stdout); lines.Scan(); {
		if address, found := strings.CutPrefix(lines.Text(), "Listening for HTTP at address: "); found {
			go func() { _, _ = io.Copy(io.Discard, stdout) }()
			return "http://" + address
		}
	}
	t.Fatal("stripe-mock did not start")
	return ""
}

// A recorder notes the status of each answer, by the method and the path of its request.
type recorder map[string]int

func (r recorder) RoundTrip(request *http.Request) (*http.Response, error) {
	response, err := http.DefaultTransport.RoundTrip(request)
	if err == nil {
		call := request.Method + " " + regexp.MustCompile(`/[a-z]+_1\b`).ReplaceAllString(request.URL.Path, "/{id}")
		r[call] = max(r[call], response.StatusCode)
	}
	return response, err
}

// The mock keeps no state, so its answers mean little. What counts is that it takes each request.
func TestStripeMockAcceptsEveryRequest(t *testing.T) {
	answers, ctx := recorder{}, t.Context()
	a := Config{StripeURL: startMock(t), Client: &http.Client{Transport: answers}}.Account("sk_test_123")
	payment := &store.Payment{ID: store.NewID(), ReturnURL: "https://members.example/", CreatedAt: store.At(time.Now())}
	_, _, _ = a.Identify(ctx)
	_, _, _ = a.AddEndpoint(ctx, "https://members.example/webhooks/stripe/1")
	_ = a.RemoveEndpoint(ctx, "we_1")
	_, _ = a.AddPortal(ctx)
	_, _ = a.Prices(ctx)
	_, _ = a.Price(ctx, "price_1")
	_, _, _ = a.OpenCheckout(ctx, payment, store.Price{ID: "price_1"})
	_, _, _ = a.OpenCheckout(ctx, payment, store.Price{ID: "price_1", Interval: "MONTH"})
	_, _ = a.OpenPortal(ctx, "bpc_1", "cus_1", payment.ReturnURL)
	_, _ = a.Standing(ctx, "cs_1")
	_, _ = a.lastPaidEnd(ctx, "sub_1")
	_ = a.readCharges(ctx, &Standing{Customer: "cus_1"})
	_, _ = a.CustomerOf(ctx, "ch_1")
	_ = a.Stop(ctx, "cs_1", Standing{})
	_ = a.Stop(ctx, "cs_1", Standing{subscription: "sub_1"})

	for call, status := range answers {
		if status != http.StatusOK {
			t.Errorf("%s got %d", call, status)
		}
	}
	if inSource := callsInSource(t); len(answers) != inSource {
		t.Errorf("the package makes %d calls, and this test only %v", inSource, answers)
	}
}

func callsInSource(t *testing.T) (calls int) {
	files, _ := filepath.Glob("*.go")
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		calls += len(regexp.MustCompile(`a\.api\.V1`).FindAll(source, -1))
	}
	return calls
}

func TestAnAmountIsInWholeUnitsOfItsCurrency(t *testing.T) {
	for currency, want := range map[string]string{"EUR": "12.05", "JPY": "1205", "KWD": "1.205", "ISK": "12.05", "HUF": "12.05"} {
		if got := Amount(1205, currency); got != want {
			t.Errorf("1205 in %s is %s", currency, got)
		}
	}
}

func TestAnEventWhoseSignatureIsOldIsRefused(t *testing.T) {
	body := []byte(`{"api_version": "2099-01-01.future", "data": {"object": {"object": "invoice", "customer": "cus_1"}}}`)
	for age, accepted := range map[time.Duration]bool{0: true, 6 * time.Minute: false} {
		at := time.Now().Add(-age)
		hint, err := ReadEvent(body, fmt.Sprintf("t=%d,v1=%x", at.Unix(), stripe.ComputeSignature(at, body, "whsec_1")), "whsec_1")
		if (err == nil) != accepted || accepted && hint.Customer != "cus_1" {
			t.Errorf("an event of %s ago gave %v, %v", age, hint, err)
		}
	}
}
