package main

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net/http"
)

const maxLineBytes = 1 << 20

type client struct{ url, token string }

// A refusal is one of Kith's coded errors.
type refusal struct {
	Message    string
	Extensions struct{ Code string }
}

func (r refusal) Error() string { return r.Extensions.Code + ": " + r.Message }

func (r refusal) temporary() bool {
	return r.Extensions.Code == "UNAVAILABLE" || r.Extensions.Code == "RATE_LIMITED"
}

// send runs any operation over server-sent events, and hands on each result's data.
func send[T any](ctx context.Context, c client, query string, variables map[string]any, each func(T)) error {
	body, err := json.Marshal(map[string]any{"query": query, "variables": variables})
	if err != nil {
		return err
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, c.url+"/graphql", bytes.NewReader(body))
	if err != nil {
		return err
	}
	request.Header.Set("Authorization", "Bearer "+c.token)
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("Accept", "text/event-stream")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer response.Body.Close()

	lines := bufio.NewScanner(response.Body)
	lines.Buffer(nil, maxLineBytes)
	for lines.Scan() {
		// A refusal that comes before the stream begins has no "data: ".
		line := bytes.TrimPrefix(lines.Bytes(), []byte("data: "))
		if !bytes.HasPrefix(line, []byte("{")) {
			continue
		}
		var result struct {
			Data   T
			Errors []refusal
		}
		if err := json.Unmarshal(line, &result); err != nil {
			return err
		}
		if len(result.Errors) > 0 {
			return result.Errors[0]
		}
		each(result.Data)
	}
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s answered %s", request.URL, response.Status)
	}
	return lines.Err()
}
