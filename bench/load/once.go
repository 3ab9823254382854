package load

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"
)

// Once is a load of requests that must not be repeated, such as writes.
//
// It does without wrk, which abandons the requests that are under way when its
// time is up, so that nobody can tell how many of them should have been stored.
type Once struct {
	// Targets share the clients evenly.
	Targets []*Target
	Clients int
	// Next returns a new request, or false if none is left. The clients call it at the same time.
	Next func() (Request, bool)
}

// tally is what one client saw.
type tally struct {
	latencies []time.Duration
	refused   int
}

// Run sends requests until the window or the requests end, and waits for every answer.
// A request that gets no answer is an error, since its outcome is unknown.
func (o Once) Run(ctx context.Context, window time.Duration) (Result, error) {
	tallies := make([]tally, o.Clients)
	group, ctx := errgroup.WithContext(ctx)
	began := time.Now()
	for i := range tallies {
		group.Go(func() (err error) {
			tallies[i], err = o.client(ctx, o.Targets[i%len(o.Targets)], began.Add(window))
			return err
		})
	}
	if err := group.Wait(); err != nil {
		return Result{}, err
	}
	return summarize(tallies, time.Since(began))
}

// client keeps a connection of its own, because http.Client would take several
// times as much of the cores that it shares with the server.
func (o Once) client(ctx context.Context, target *Target, until time.Time) (tally, error) {
	var seen tally
	conn, err := net.Dial("tcp", target.addr.String())
	if err != nil {
		return seen, err
	}
	defer conn.Close()
	if err := conn.SetDeadline(until.Add(requestTimeout)); err != nil {
		return seen, err
	}
	stream := bufio.NewReadWriter(bufio.NewReader(conn), bufio.NewWriter(conn))
	for ctx.Err() == nil && time.Now().Before(until) {
		next, ok := o.Next()
		if !ok {
			break
		}
		request, err := target.httpRequest(ctx, next)
		if err != nil {
			return seen, err
		}
		sent := time.Now()
		refused, err := exchange(stream, request)
		if err != nil {
			return seen, err
		}
		seen.latencies = append(seen.latencies, time.Since(sent))
		if refused {
			seen.refused++
		}
	}
	return seen, ctx.Err()
}

// exchange sends a request, and judges its answer as replay.lua does.
func exchange(stream *bufio.ReadWriter, request *http.Request) (refused bool, err error) {
	if err := errors.Join(request.Write(stream.Writer), stream.Flush()); err != nil {
		return false, err
	}
	response, err := http.ReadResponse(stream.Reader, request)
	if err != nil {
		return false, err
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	return response.StatusCode/100 != 2 || bytes.Contains(body, []byte(`"error":`)) || bytes.Contains(body, []byte(`"errors":`)), err
}

func summarize(tallies []tally, elapsed time.Duration) (Result, error) {
	var latencies []time.Duration
	refused := 0
	for _, t := range tallies {
		latencies = append(latencies, t.latencies...)
		refused += t.refused
	}
	answers := len(latencies)
	if answers == 0 {
		return Result{}, errors.New("no requests to send")
	}
	slices.Sort(latencies)
	return Result{
		Rate: float64(answers-refused) / elapsed.Seconds(),
		P50:  latencies[answers*50/100], P90: latencies[answers*90/100], P99: latencies[answers*99/100],
		Answers: answers, Failed: refused,
	}, nil
}
