package kithtest

import (
	"errors"
	"os"
	"slices"
	"sync"
	"testing"
	"time"
)

// OneDay is a day on a world's clock.
const OneDay = 24 * time.Hour

// Seconds returns a duration as the API takes it.
func Seconds(d time.Duration) int { return int(d / time.Second) }

// Succeed ends the test if there is any error.
func Succeed(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// ReadFile returns the text of a file, or ends the test.
func ReadFile(t testing.TB, file string) string {
	t.Helper()
	content, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// Occurrences counts how often a list has an item.
func Occurrences(list []string, item string) int {
	return len(slices.DeleteFunc(slices.Clone(list), func(other string) bool { return other != item }))
}

// AtOnce starts n calls together, and returns their results.
func AtOnce(n int, call func(i int) Result) []Result {
	results := make([]Result, n)
	start := make(chan struct{})
	var running sync.WaitGroup
	for i := range n {
		running.Go(func() {
			<-start
			results[i] = call(i)
		})
	}
	close(start)
	running.Wait()
	return results
}
