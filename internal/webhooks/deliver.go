package webhooks

import (
	"bytes"
	"context"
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

	"github.com/riverqueue/river"
	standard "github.com/standard-webhooks/standard-webhooks/libraries/go"

	"github.com/kith-server/kith/internal/netguard"
	"github.com/kith-server/kith/internal/privileges"
	"github.com/kith-server/kith/internal/store"
)

// backOff is the wait after each failed attempt. One more failure is final.
var backOff = []time.Duration{
	time.Second, 10 * time.Second, time.Minute, 5 * time.Minute, 30 * time.Minute,
	2 * time.Hour, 5 * time.Hour, 10 * time.Hour, 24 * time.Hour,
}

// maxAnswerBytes of an answer are read, so that its connection can be used again.
const maxAnswerBytes = 64 << 10

type deliverJob struct {
	DeliveryID store.ID `json:"deliveryID"`
}

func (deliverJob) Kind() string                 { return "deliver webhook" }
func (deliverJob) InsertOpts() river.InsertOpts { return river.InsertOpts{Queue: queue} }

// deliver makes one attempt. It fails only for a fault of Kith's own; the
// receiver's are recorded, and the job sleeps until the next attempt. Waiting
// for a share of the workers is no attempt.
func (s *Service) deliver(ctx context.Context, job *river.Job[deliverJob]) error {
	ctx, err := s.engine.System(ctx)
	if err != nil {
		return err
	}
	v := privileges.From(ctx)
	delivery, err := store.Find[store.WebhookDelivery](v.DB(), job.Args.DeliveryID)
	if delivery == nil || delivery.Status != store.WebhookPending {
		return err
	}
	hook, err := store.Find[store.Webhook](v.DB(), delivery.WebhookID)
	if hook == nil {
		return err
	}
	if err := s.attemptInTurn(v, hook, delivery); err != nil {
		return err
	}
	if err := s.engine.Write(ctx, func(tx *privileges.Tx) error { return store.Update(tx.DB(), delivery) }); err != nil {
		return err
	}
	if delivery.Status == store.WebhookPending {
		return river.JobSnooze(backOff[delivery.Attempts-1])
	}
	return nil
}

// attemptInTurn gives its share back before the outcome is saved. Otherwise a slow
// database would pass for a stuck receiver, and each delivery turned away would
// be one more write to slow it.
func (s *Service) attemptInTurn(v *privileges.View, hook *store.Webhook, d *store.WebhookDelivery) error {
	if wait := s.shares.take(hook); wait > 0 {
		return river.JobSnooze(wait)
	}
	defer s.shares.release(hook)
	return s.attempt(v, hook, d)
}

// attempt notes its outcome in the delivery.
func (s *Service) attempt(v *privileges.View, hook *store.Webhook, d *store.WebhookDelivery) error {
	d.NextAttemptAt = 0
	if paused, err := Paused(v, hook); paused {
		d.Status, d.Problem = store.WebhookSkipped, new("The webhook was paused: its creator no longer held UPDATE.")
		return err
	}
	payload, err := s.source(hook).Payload(v, d.EventSeq)
	if payload == nil {
		d.Status, d.Problem = store.WebhookSkipped, new("The event is no longer kept.")
		return err
	}
	request, err := signedRequest(v, hook, payload)
	if err != nil {
		return err
	}
	d.ResponseStatus, d.Problem = s.post(request)
	d.Attempts, d.LastAttemptAt = d.Attempts+1, s.engine.Now()
	switch {
	case d.Problem == nil:
		d.Status = store.WebhookDelivered
	case d.Attempts > len(backOff):
		d.Status = store.WebhookFailed
	default:
		d.NextAttemptAt = d.LastAttemptAt.Add(backOff[d.Attempts-1])
	}
	return nil
}

func signedRequest(v *privileges.View, hook *store.Webhook, payload *Payload) (*http.Request, error) {
	body, err := json.Marshal(payload)
	if err != nil {
		return nil, err
	}
	keys := []string{hook.SigningKey}
	if hook.PreviousKey != "" && !hook.PreviousUntil.Passed(v.Now()) {
		keys = append(keys, hook.PreviousKey)
	}
	// The receiver holds the time against its own clock, so it is the time of day.
	id, now := fmt.Sprintf("msg_%s_%s", hook.ID, payload.ID), time.Now()
	signatures := make([]string, len(keys))
	for i, key := range keys {
		signer, err := standard.NewWebhook(key)
		if err == nil {
			signatures[i], err = signer.Sign(id, now, body)
		}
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

func (s *Service) post(request *http.Request) (status *int, problem *string) {
	response, err := s.Client.Do(request)
	if err != nil {
		return nil, new(s.describe(err))
	}
	defer response.Body.Close()
	_, _ = io.CopyN(io.Discard, response.Body, maxAnswerBytes)
	switch code := response.StatusCode; code / 100 {
	case 2:
		return &code, nil
	case 3:
		return &code, new(fmt.Sprintf("The receiver answered %d, and Kith follows no redirect.", code))
	default:
		return &code, new(fmt.Sprintf("The receiver answered %d.", code))
	}
}

// describe uses words of its own, since the error's may tell of this server's network.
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
		return fmt.Sprintf("The receiver did not answer within %s.", s.Client.Timeout)
	default:
		return "The connection failed, or the answer was not HTTP."
	}
}
