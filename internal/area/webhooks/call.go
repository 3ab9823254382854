package webhooks

import (
	"bytes"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"strconv"
	"strings"
	"time"

	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/kith-server/kith/internal/base/netguard"
	"github.com/kith-server/kith/internal/base/phrase"
	"github.com/kith-server/kith/internal/engine"
	"github.com/kith-server/kith/internal/store"
)

// maxAnswerBytes of an answer are read, so that its connection can be used again.
const maxAnswerBytes = 64 << 10

// An answer is what came of one call to a receiver.
type answer struct {
	// status is nil if no HTTP answer came, and problem is nil for a success.
	status  *int
	problem *string
	// hold is how long the receiver wants to be sent nothing.
	hold time.Duration
}

// gone reports whether the receiver wants no more deliveries at all.
func (a *answer) gone() bool { return a.status != nil && *a.status == http.StatusGone }

func (s *Service) signedRequest(v *engine.View, hook *store.Webhook, d *store.WebhookDelivery, payload *Payload) (*http.Request, error) {
	body, err := json.Marshal(payload)
	if err != nil {
		return nil, err
	}
	keys, err := s.keysOf(hook, v.Now())
	if err != nil {
		return nil, err
	}
	// The receiver compares the timestamp with its own clock, so this is the real
	// time and not the engine's.
	now := time.Now()
	id := fmt.Sprintf("msg_%s_%s", hook.ID, payload.ID)
	if d.IsTest() { // Tests all have the event number 0, and none is a repeat of another.
		id = fmt.Sprintf("msg_%s_%s", hook.ID, d.ID)
	}
	signatures := make([]string, len(keys))
	for i, key := range keys {
		signer, err := standard.NewWebhook(key)
		if err != nil {
			return nil, err
		}
		signatures[i], err = signer.Sign(id, now, body)
		if err != nil {
			return nil, err
		}
	}
	request, err := http.NewRequestWithContext(v.Context(), http.MethodPost, hook.URL, bytes.NewReader(body))
	if err != nil {
		return nil, errors.New("the URL of a webhook does not parse") // The error itself would repeat it.
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "Kith-Webhooks")
	request.Header.Set(standard.HeaderWebhookID, id)
	request.Header.Set(standard.HeaderWebhookTimestamp, strconv.FormatInt(now.Unix(), 10))
	request.Header.Set(standard.HeaderWebhookSignature, strings.Join(signatures, " "))
	return request, nil
}

// keysOf returns the keys that sign now. A previous one that cannot be opened is left out, so that rotating mends a lost key.
func (s *Service) keysOf(hook *store.Webhook, now store.Instant) ([]string, error) {
	key, err := s.secrets.Open(hook.SigningKey)
	if previous, _ := s.secrets.Open(hook.PreviousKey); previous != "" && !hook.PreviousUntil.Passed(now) {
		return []string{key, previous}, err
	}
	return []string{key}, err
}

func (s *Service) post(request *http.Request) *answer {
	response, err := s.Client.Do(request)
	if err != nil {
		return &answer{problem: new(s.describe(err))}
	}
	defer response.Body.Close()
	_, _ = io.CopyN(io.Discard, response.Body, maxAnswerBytes)
	code := response.StatusCode
	problem := fmt.Sprintf("The receiver answered %d.", code)
	switch code / 100 {
	case 2:
		return &answer{status: &code}
	case 3:
		problem = fmt.Sprintf("The receiver answered %d, and Kith follows no redirect.", code)
	}
	return &answer{status: &code, problem: &problem, hold: holdAskedBy(response, time.Now())}
}

// describe says why a call failed. It never repeats the error's own text, which
// may tell of this server's network.
func (s *Service) describe(err error) string {
	var (
		lookup      *net.DNSError
		certificate *tls.CertificateVerificationError
		network     net.Error
	)
	switch {
	case errors.Is(err, netguard.ErrRefused):
		return "The host is not at a public address."
	case errors.As(err, &lookup):
		return "The name of the host could not be looked up."
	case errors.As(err, &certificate):
		return "The host's TLS certificate could not be verified."
	case errors.As(err, &network) && network.Timeout():
		return fmt.Sprintf("The receiver did not answer within %s.", phrase.Wait(s.Client.Timeout))
	default:
		return "The connection failed, or the answer was not HTTP."
	}
}
