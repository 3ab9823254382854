// Package outside calls the services that the operator has named, and reads their JSON.
//
// Its errors never hold a URL, which may have a key in it, nor anything of the server's network.
package outside

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/kith-server/kith/internal/base/netguard"
)

const (
	attempts   = 3
	firstPause = 100 * time.Millisecond
	maxAnswer  = 4 << 20
	// Patience bounds all the calls that are made for one purpose, with their retries.
	Patience = 25 * time.Second
)

// Client follows no redirect, so it reaches only the addresses that it is given.
var Client = netguard.NewClient(true)

// A StatusError is an answer other than 200.
type StatusError int

func (s StatusError) Error() string { return fmt.Sprintf("it answered %d", int(s)) }

var errNotUnderstood = errors.New("its answer was not understood")

// JSON posts a question, or with none gets the URL, and reads the answer. It asks again if the
// service is away or busy, so the question must change nothing.
func JSON(ctx context.Context, url string, question, answer any) error {
	var err error
	for attempt := range attempts {
		if err = once(ctx, url, question, answer); !worthRepeating(err) || attempt == attempts-1 {
			break
		}
		select {
		case <-ctx.Done():
			return err
		case <-time.After(firstPause << attempt):
		}
	}
	return err
}

func worthRepeating(err error) bool {
	if status, answered := errors.AsType[StatusError](err); answered {
		return status == http.StatusTooManyRequests || status >= http.StatusInternalServerError
	}
	return err != nil && !errors.Is(err, errNotUnderstood)
}

func once(ctx context.Context, url string, question, answer any) (err error) {
	method, body := http.MethodGet, []byte(nil)
	if question != nil {
		method = http.MethodPost
		if body, err = json.Marshal(question); err != nil {
			return err
		}
	}
	request, err := http.NewRequestWithContext(ctx, method, url, bytes.NewReader(body))
	if err != nil {
		return errors.New("its URL does not parse")
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("User-Agent", "Kith")
	response, err := Client.Do(request)
	if err != nil {
		return errors.New("it did not answer")
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return StatusError(response.StatusCode)
	}
	if json.NewDecoder(io.LimitReader(response.Body, maxAnswer)).Decode(answer) != nil {
		return errNotUnderstood
	}
	return nil
}
