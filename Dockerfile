FROM python:3.11-slim AS build
WORKDIR /source
COPY requirements.txt ./
RUN python -m venv /opt/blockworks && /opt/blockworks/bin/pip install --no-cache-dir -r requirements.txt
COPY pyproject.toml README.md ./
COPY blockworks blockworks
COPY assessments assessments
COPY trainees trainees
COPY blockworks_utils blockworks_utils
COPY templates templates
COPY static static
RUN /opt/blockworks/bin/pip install --no-cache-dir --no-deps .

FROM python:3.11-slim
RUN useradd --uid 10001 --create-home blockworks && install -d -o blockworks -m 700 /data
COPY --from=build /opt/blockworks /opt/blockworks
ENV PATH=/opt/blockworks/bin:$PATH BLOCKWORKS_DATA=/data PYTHONUNBUFFERED=1
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=15s --start-period=60s \
    CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/health/'); exit(c.getresponse().status != 200)"]
ENTRYPOINT ["blockworks"]
CMD ["serve", "--host", "0.0.0.0"]
