FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core fonts-dejavu-extra \
    && rm -rf /var/lib/apt/lists/*

COPY . /src
RUN pip install --no-cache-dir --constraint /src/requirements.txt "/src[ifc,postgres]" \
    && rm -rf /src \
    && useradd --create-home vext \
    && install -d -o vext -g vext -m 700 /data

USER vext
WORKDIR /home/vext
ENV VEXT_DATA_DIR=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
CMD ["sh", "-c", "python -m vext.manage migrate --no-input && exec waitress-serve --port=8000 --threads=6 vext.wsgi:application"]
